#include "common/report/closures.hpp"

#include "common/report/json.hpp"

namespace f2dot {

class Closures::Writer final : public ValuePrinter {
 public:
  explicit Writer(Closures& names) : ValuePrinter(names.syntax_, names.engine_), names_(names) {}

 private:
  void closure(const RuntimeValue& v, const char*) override { pair(v, printer().show(v.code)); }
  void type_closure(const RuntimeValue& v, Type type) override { pair(v, printer().show(type)); }
  void location(const RuntimeValue& v) override { out += "loc" + std::to_string(names_.number_of(v)); }

  void pair(const RuntimeValue& v, const std::string& code) {
    out += "⟨" + names_.name(engine.environment_of(v)) + ", " + code + "⟩";
  }

  [[nodiscard]] Printer printer() const {
    Style brief = names_.style;
    brief.limit = 60;
    return {syntax, brief};
  }

  Closures& names_;
};

std::string Closures::show(const RuntimeValue& value) { return unicode::cut(Writer(*this).show(value), 120); }

// A value from before the trace began may lead to any number of environments, so only the nearest are spelt out.
std::string Closures::name(Environment environment) {
  constexpr std::size_t most_at_once = 24;
  std::optional<LastBinding> last = engine_.last_of(environment);
  if (!last) return "H0";
  auto [known, is_new] = environments_.emplace(environment, environments_.size() + 1);
  std::string own = "H" + std::to_string(known->second);
  if (!is_new) return own;
  engine_.keep(environment);
  if (depth_ == 0) defined_ = 0;
  if (++defined_ > most_at_once) return define_(own + " = ..."), own;
  Override deeper(depth_, depth_ + 1);
  std::string rest = name(last->rest);
  std::string value = last->value ? show(*last->value) : "...";
  define_(own + " = " + rest + ", " + (last->x->name != nullptr ? *last->x->name : "_") + " = " + value);
  return own;
}

std::size_t Closures::number_of(const RuntimeValue& location) {
  auto [known, is_new] = numbers_.emplace(location.identity, locations_.size());
  if (is_new) {
    engine_.keep(location.identity);
    locations_.push_back(location);
  }
  return known->second;
}

std::string Closures::store(const RuntimeValue& changed) {
  constexpr std::size_t most = 6;
  std::size_t own = number_of(changed), count = locations_.size();
  std::vector<std::string> cells;
  auto add = [&](std::size_t i) {
    RuntimeValue location = locations_[i];
    each_child(
        location.code,
        [&](const Term& content) {
          cells.push_back("loc" + std::to_string(i) + " = " + show(engine_.part(location, content)));
        },
        [](Type) {});
  };
  std::size_t first = count - std::min(count, most);
  if (own < first) add(own);
  if (first != 0) cells.emplace_back("...");
  for (std::size_t i = first; i < count; ++i) add(i);
  return join(cells, ", ");
}

}  // namespace f2dot
