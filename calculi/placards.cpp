// This reads the rungs' headers and links none of their code, so that every executable can have it.
#include "calculi/list.hpp"

namespace f2dot {

const std::vector<Placard>& placards() {
  static const auto all = []<class... Rungs>(List<Rungs...>) {
    return std::vector{placard_of<Rungs>()...};
  }(AllRungs{});
  return all;
}

}  // namespace f2dot
