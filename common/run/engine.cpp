#include "common/run/engine.hpp"

#include "common/calculus.hpp"

namespace f2dot {

std::string ValuePrinter::show(const RuntimeValue& v) {
  out.clear();
  value(v);
  return out;
}

void ValuePrinter::value(const RuntimeValue& v) {
  if (v.code == nullptr) {
    out += spell(v.constant);
  } else {
    syntax.calculus.show_value(*this, v);
  }
}

void ValuePrinter::fields(std::size_t count, FunctionRef<std::pair<Name, RuntimeValue>(std::size_t)> field) {
  constexpr std::size_t deepest = 6;
  constexpr std::size_t longest = 400;
  Override deeper(depth_, depth_ + 1);
  out += "{";
  for (std::size_t i = 0; i < count; ++i) {
    out += i != 0 ? ", " : "";
    if (depth_ > deepest || out.size() > longest) {
      out += "...";
      break;
    }
    auto [label, content] = field(i);
    out += *label + " = ";
    value(content);
  }
  out += "}";
}

}  // namespace f2dot
