#pragma once

#include "common/check/type_error.hpp"
#include "common/elaborate/inference.hpp"
#include "common/proof/rule_checker.hpp"
#include "common/text/surface.hpp"

namespace f2dot {

struct RuntimeValue;
using surface::StatementKind;

/// A statement in the rung's own forms, with what the checker has found.
struct Statement {
  StatementKind kind;
  Span span;
  std::uint32_t position;
  Span term_span = {};
  Name name = nullptr;
  const Variable* variable = nullptr;
  Term term = nullptr;
  Type left = nullptr;
  std::vector<Type> middles = {};  // in `query S <: M <: U`
  Type type = nullptr;             // as written in a query, abbreviation or assumption; else as found
  bool dynamic = false;
  bool hypothetical = false;  // it comes after an `assume`, so it is not evaluated
  Context context = nullptr;
  std::vector<Type> parameters = {};  // of an abbreviation
  Type definition = nullptr;          // of a recursive type
  bool is_hidden = false;             // a module that the sugar made
  bool is_imported = false;
  bool is_implicit = false;         // it is of a library file that the program uses with no import
  bool has_scalas_meaning = false;  // an operator or a method in it has been read as one of the library
  std::vector<elaborate::Inference> inferences = {};
  std::vector<Diagnostic> warnings = {};

  Proof typing = nullptr;  // of the term, if it is to be evaluated
  std::optional<Answer> answer = {};
  Claim claim = {};
  Proof proof = nullptr;                               // of the claim
  std::vector<Type> claimed_middles = {};              // as the claim's context has them
  std::shared_ptr<const struct Rebuilt> rebuilt = {};  // only in the copy that `--pushback` makes
  std::shared_ptr<const TypeError> failure = {};       // why a query is not `yes`
  std::vector<Diagnostic> malformed = {};              // or why its term has no type at all

  /// Whether it is one of the statements that the user is waiting to hear about.
  [[nodiscard]] bool is_shown() const { return !is_hidden && !is_imported && kind != StatementKind::import; }
  /// The types of a query about subtyping, from the left.
  [[nodiscard]] std::vector<Type> chain() const {
    std::vector<Type> all{left};
    all.insert(all.end(), middles.begin(), middles.end());
    all.push_back(type);
    return all;
  }
  [[nodiscard]] bool is_query() const {
    return kind == StatementKind::subtype_query || kind == StatementKind::typing_query;
  }
};

/// What a statement has to say. A field that does not apply is empty.
struct Reply {
  StatementKind kind;
  std::size_t line = 0;
  std::string name = {}, value = {}, type = {}, answer = {}, judgement = {};
  std::string text = {};  // the line to print
  bool is_constant = false;
  std::vector<Diagnostic> warnings = {};

  /// The answer or the value, without its type.
  [[nodiscard]] std::string brief() const { return !answer.empty() ? answer : value.empty() ? "_" : value; }
};

class Listener {
 public:
  virtual void reply(const Reply&) = 0;
  virtual void diagnostic(const Diagnostic&) = 0;
  /// Heard before any reply; each reply has its own warnings too.
  virtual void warning(const Diagnostic&) {}
  /// Whether to hear of the statements for which `run` prints nothing.
  [[nodiscard]] virtual bool wants_bindings() const { return false; }
  /// A statement's term is about to be evaluated.
  virtual void evaluating(const Statement&) {}
  virtual void evaluated(const Statement&, const RuntimeValue&) {}

 protected:
  ~Listener() = default;
};

/// Keeps what it hears.
struct Transcript final : Listener {
  std::vector<Reply> replies;
  std::vector<Diagnostic> diagnostics, warnings;
  void warning(const Diagnostic& warning) override { warnings.push_back(warning); }

  void reply(const Reply& reply) override { replies.push_back(reply); }
  void diagnostic(const Diagnostic& diagnostic) override { diagnostics.push_back(diagnostic); }
};

}  // namespace f2dot
