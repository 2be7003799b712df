// A browser whose stack runs short takes a tree some levels at a time. Here every program is taken so.
#include "common/base/stack.hpp"
#include "common/fuzz/generator.hpp"
#include "common/report/core.hpp"
#include "tests/support.hpp"

namespace f2dot::test {
namespace {

// What is said about the program; and about its core, whose binders may be numbered in another order.
std::string all_said(std::string_view name, const std::string& program) {
  constexpr Options options{.fuel = 300, .engine = EngineKind::small_step, .verify = true};
  Session session(rung(name), {});
  Transcript heard;
  bool has_core = session.check("test", program, heard) == Status::success;
  return output(name, program, options) + (has_core ? answers(rung(name), show_core(session), options) : "");
}

void compare(std::string_view name, const std::string& program, std::size_t stride) {
  INFO(std::string(name), ", in strides of ", stride, ": ", program);
  std::string at_once = all_said(name, program);
  Override in_strides(stack::stride, stride);
  CHECK(all_said(name, program) == at_once);
}

}  // namespace

TEST_CASE("playground: strides change nothing about the corpus or the exercises") {
  for (const char* folder : {"corpus", "docs/climb"}) {
    for (const fs::path& file : files_under(folder, ".f2d")) compare("dot", read_file(file), 2);
  }
}

TEST_CASE("playground: strides change nothing about random programs and near misses") {
  for (const Calculus* calculus : all_rungs()) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
      Generator generator(*calculus, seed);
      compare(calculus->name, generator.program(), 1 + seed % 2);
      compare(calculus->name, Generator(*calculus, seed, generator.choices() / 2).program(), 1 + seed % 2);
    }
  }
}

}  // namespace f2dot::test
