#include "common/fuzz/generator.hpp"

namespace f2dot {

std::string fill(std::string_view pattern, std::initializer_list<std::string> parts) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '$') {
      text += parts.begin()[pattern[++i] - '1'];
    } else {
      text += pattern[i];
    }
  }
  return text;
}

Generator::Generator(const Calculus& calculus, std::uint64_t seed, std::optional<std::size_t> slip)
    : random_(seed), slip_(slip) {
  calculus.teach(*this);
}

std::string Generator::program() {
  std::string text;
  for (std::size_t left = below(3); left-- > 0;) {
    detours_left_ = 1;
    terms_made_ = 0;
    text += pick(statements)() + "\n";
  }
  detours_left_ = 2;
  terms_made_ = 0;
  Sort last = type();
  return text + last->use(term(last)) + "\n";
}

Sort Generator::type() {
  if (!abstract_types_.empty() && one_in(3)) return pick(abstract_types_);
  if (type_depth_ >= 2 || one_in(type_depth_ == 0 ? 3 : 1) || terms_made_ > 8) {
    if (type_depth_ != 1 || terms_made_ > 8 || !one_in(4)) return pick(base_types)();
  }
  Override deeper(type_depth_, type_depth_ + 1);
  return pick(types)();
}

Sort Generator::relative(const Sort& type, bool is_wider) {
  if (!has_subtyping || type_depth_ >= 3 || one_in(5)) return type;
  Override deeper(type_depth_, type_depth_ + 1);
  const auto& of_its_form = is_wider ? type->wider : type->narrower;
  const auto& generic = is_wider ? widenings : narrowings;
  if (of_its_form && (generic.empty() || !one_in(4))) return of_its_form();
  return generic.empty() ? type : pick(generic)(type);
}

Sort Generator::wider(const Sort& t) { return !slips() ? relative(t, true) : one_in(2) ? relative(t, false) : type(); }

Sort Generator::narrower(const Sort& t) {
  return !slips() ? relative(t, false) : one_in(2) ? relative(t, true) : type();
}

Sort Generator::same(const Sort& t) { return !slips() ? t : one_in(3) ? type() : relative(t, one_in(2)); }

std::string Generator::term(const Sort& type) {
  ++terms_made_;
  if (detours_left_ > 0 && !one_in(3)) {
    --detours_left_;
    return pick(detours)(type);
  }
  for (auto at = variables_.rbegin(); at != variables_.rend(); ++at) {
    if (at->second->text == type->text && !one_in(3)) return at->first;
  }
  return (terms_made_ < 8 && one_in(3) ? narrower(type) : type)->make();
}

std::string Generator::after_using(const Sort& type, const std::string& subject, const Sort& result) {
  return fill(result->text == "Int" ? "($1 + $2)" : "($1; $2)", {type->use(subject), term(result)});
}

std::string Generator::scoped(FunctionRef<std::string()> body) {
  Override variables(variables_, variables_);
  Override abstract_types(abstract_types_, abstract_types_);
  return body();
}

std::string Generator::with(const std::string& x, const Sort& type, FunctionRef<std::string()> body) {
  return scoped([&] {
    bind(x, type);
    return body();
  });
}

}  // namespace f2dot
