// Any bytes as a program: decoding, lexing and parsing, and for what parses, checking and printing too.
#include <cstdlib>

#include "calculi/ladder.hpp"
#include "common/report/core.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace f2dot;
  Session session(*ladder()[size % 2 == 0 ? ladder().size() - 1 : size % ladder().size()],
                  {.budget = 500, .verify = true});
  Transcript heard;
  Status status = session.check("input", {data, size}, heard);
  if (status == Status::internal) std::abort();
  for (const Diagnostic& diagnostic : heard.diagnostics) render(diagnostic, false);
  session.describe(heard);
  return 0;
}
