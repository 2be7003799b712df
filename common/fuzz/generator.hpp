// Random well-typed programs, as text, so that every rung above reads them through its own encodings.
// Each rung's `teach` adds the types that it has and the ways that it can lead to a value.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "common/base/function_ref.hpp"
#include "common/calculus.hpp"

namespace f2dot {

struct Specimen;
using Sort = std::shared_ptr<const Specimen>;

/// An inhabited type, with what the generator needs to know about it.
struct Specimen {
  std::string text;  // in parentheses unless it is atomic
  /// A term of this type that builds it.
  std::function<std::string()> make;
  /// A term of type Int that takes apart a term of this type, or of a subtype, as far as it can.
  std::function<std::string(const std::string&)> use;
  /// A supertype and an inhabited subtype of the same form, if it has any.
  std::function<Sort()> wider = {}, narrower = {};
};

inline Sort sort(Specimen specimen) { return std::make_shared<const Specimen>(std::move(specimen)); }

/// `pattern`, with each `$1` to `$9` replaced by that part.
std::string fill(std::string_view pattern, std::initializer_list<std::string> parts);

class Generator {
 public:
  /// With `slip`, the choice of that number is made wrongly on purpose, and the program is a near miss.
  Generator(const Calculus& calculus, std::uint64_t seed, std::optional<std::size_t> slip = {});

  std::string program();
  /// How many choices could have slipped.
  [[nodiscard]] std::size_t choices() const { return choices_; }

  // What the rungs teach.
  std::vector<std::function<Sort()>> base_types, types;
  std::vector<std::function<Sort(Sort)>> widenings, narrowings;
  std::vector<std::function<std::string(Sort)>> detours;  // each gives a term of the type by way of some form
  std::vector<std::function<std::string()>> statements;
  bool has_subtyping = false;

  // For the lessons. Calls in one braced list are made from left to right, which keeps a seed's program the same.
  Sort type();
  Sort wider(const Sort& type);
  Sort narrower(const Sort& type);
  /// The type itself, unless this choice slips.
  Sort same(const Sort& type);
  bool slips() { return choices_++ == slip_; }
  /// A term whose type is this one or below it. It is atomic.
  std::string term(const Sort& type);
  /// A term whose type is exactly this one.
  std::string exactly(const Sort& type) { return fill("($1 : $2)", {term(type), type->text}); }
  /// A term of type `result` that first takes `subject` apart.
  std::string after_using(const Sort& type, const std::string& subject, const Sort& result);

  std::string name(std::string_view stem) { return std::string(stem) + std::to_string(++names_); }
  std::size_t below(std::size_t bound) { return random_() % bound; }
  bool one_in(std::size_t odds) { return below(odds) == 0; }

  /// Makes a variable, or an abstract type, available until the end of the enclosing `scoped`.
  void bind(std::string x, Sort type) { variables_.emplace_back(std::move(x), std::move(type)); }
  void declare(Sort type) { abstract_types_.push_back(std::move(type)); }
  std::string scoped(FunctionRef<std::string()> body);
  std::string with(const std::string& x, const Sort& type, FunctionRef<std::string()> body);

 private:
  template <class T>
  const T& pick(const std::vector<T>& all) {
    return all[below(all.size())];
  }
  Sort relative(const Sort& type, bool is_wider);

  std::mt19937_64 random_;
  std::optional<std::size_t> slip_;
  std::size_t choices_ = 0;
  std::size_t names_ = 0;
  int type_depth_ = 0;
  int detours_left_ = 0;
  int terms_made_ = 0;
  std::vector<std::pair<std::string, Sort>> variables_;
  std::vector<Sort> abstract_types_;
};

}  // namespace f2dot
