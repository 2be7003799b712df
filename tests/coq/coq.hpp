// These tests need Coq, and the library that `tools/certify --test` builds before it runs them.
#pragma once

#include "tests/support.hpp"

namespace f2dot::test {

/// Compiles a file that may import the library.
Finished coqc(const std::string& text);

/// Compiles several files as the modules of one, since starting Coq takes longer than most of them do.
void check_in_coq(const std::string& prelude, const std::vector<std::string>& files);

struct Sample {
  std::string name, program;
};
/// The corpus.
std::vector<Sample> corpus();
/// Random programs of each rung without references, the same each time.
std::vector<Sample> generated(std::size_t for_each_rung);

/// Runs `f2dot` on a program.
Finished f2dot_on(const std::string& program, const std::string& arguments);

}  // namespace f2dot::test
