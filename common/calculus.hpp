// A calculus as the shared layer sees it: its forms, and the way to its rules for each. `assemble` fills it in.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "common/proof/derivation.hpp"
#include "common/proof/pushback_cases.hpp"
#include "common/syntax/placard.hpp"

namespace f2dot {

namespace surface {
struct Type;
struct Term;
}  // namespace surface

class Avoidance;
class Engine;
class Facets;
class Generator;
class Lowering;
class Printer;
class Reducer;
class RuntimeTyping;
class Search;
class Typer;
class ValuePrinter;
struct Bridge;
struct Expansion;
struct Facet;
struct Goal;
struct Phrase;
struct Reduction;
struct RuntimeValue;
struct Schemas;
struct Task;
enum class EngineKind : std::uint8_t;
enum class Variance : std::uint8_t;

/// The rules that a form of type may have; null where it has none. common/rung.hpp says what each is for.
struct TypeHooks {
  bool (*is_declaration)(const Printer&, Type) = nullptr;
  Proof (*split_left)(Search&, const Goal&) = nullptr;
  Proof (*split_right)(Search&, const Goal&) = nullptr;
  Proof (*unwrap_left)(Search&, const Goal&) = nullptr;
  Proof (*relate)(Search&, const Goal&) = nullptr;
  void (*above)(Expansion&, Type) = nullptr;
  void (*below)(Expansion&, Type) = nullptr;
  Type (*merge)(Search&, Type, Type) = nullptr;
  void (*remark)(Search&, const Goal&, Phrase&, Type) = nullptr;
  void (*expectations)(Typer&, Context, const Variable*, std::vector<Type>&, Type) = nullptr;
  Proof (*inhabit)(RuntimeTyping&, const Variable*, Type) = nullptr;
};

struct Calculus : Placard {
  std::vector<const TypeForm*> type_forms;
  std::vector<const TermForm*> term_forms;
  std::vector<std::string_view> type_grammar, term_grammar;
  RuleSet rules;
  PushbackCases pushback;
  /// The rules and the grammar as patterns. They are read on first use.
  std::function<const Schemas&()> schemas;

  // Syntax.
  std::vector<Type (*)(Lowering&, const surface::Type&)>
      lower_type;  // for each surface form; null if the rung lacks it
  std::vector<Term (*)(Lowering&, const surface::Term&)> lower_term;
  Type (*lower_bound)(Lowering&, const surface::Type&);
  void (*print_type)(Printer&, Type);
  void (*print_term)(Printer&, const TermNode*);
  void (*print_binding)(Printer&, const Binding&);

  // Types.
  std::vector<TypeHooks> type_hooks;
  Type (*avoid)(Avoidance&, Variance, Type);
  void (*find_bridges)(Search&, const Binding&, const Facets&, std::vector<Bridge>&);
  Proof (*type_variable)(Search&, Context, const Variable*, Type);
  Proof (*type_term)(Typer&, const Task&);

  // Evaluation.
  std::unique_ptr<Engine> (*make_engine)(Syntax&, EngineKind);
  const Term* (*operand)(Reducer&, const TermNode*, std::size_t);
  Reduction (*reduce)(Reducer&, const TermNode*);
  void (*show_value)(ValuePrinter&, const RuntimeValue&);
  void (*teach)(Generator&);

  [[nodiscard]] const TypeHooks& of(Type type) const { return type_hooks[type->index]; }
};

/// Rungs, each after those that it builds on.
using Ladder = std::vector<const Calculus*>;

}  // namespace f2dot
