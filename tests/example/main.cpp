#include "common/driver/cli.hpp"
#include "tests/example/rung.hpp"

int main(int argc, char** argv) { return f2dot::run_rung(f2dot::calculus<f2dot::Sums>(), argc, argv); }
