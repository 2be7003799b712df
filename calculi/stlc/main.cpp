#include "common/driver/cli.hpp"

namespace f2dot {
struct Stlc;
}

int main(int argc, char** argv) { return f2dot::run_rung(f2dot::calculus<f2dot::Stlc>(), argc, argv); }
