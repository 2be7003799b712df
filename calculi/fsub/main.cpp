#include "common/driver/cli.hpp"

namespace f2dot {
struct Fsub;
}

int main(int argc, char** argv) { return f2dot::run_rung(f2dot::calculus<f2dot::Fsub>(), argc, argv); }
