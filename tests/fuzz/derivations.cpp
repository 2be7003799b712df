// Any bytes as a saved derivation.
#include "calculi/ladder.hpp"
#include "common/report/derivation_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace f2dot;
  try {
    if (const Calculus* rung = find_rung(calculus_of_derivations({data, size})))
      verify_derivations(*rung, {data, size});
  } catch (const Diagnostic& refusal) {
    render(refusal, false);
  }
  return 0;
}
