// Bidirectional typing. This frame does subsumption, joins, avoidance and backtracking; the rung's `type_of` rules
// do the rest.
#pragma once

#include <any>
#include <deque>
#include <optional>

#include "common/check/narrowing.hpp"

namespace f2dot {

/// A term to type. A rule may use the expected type as it likes: the frame adds Sub to what it returns.
struct Task {
  Context context;
  const TermNode* term;
  Type expected;             // or null
  Proof receiver = nullptr;  // for a step of a chain: its receiver, typed already
};

struct Typing {
  Proof proof = nullptr;
  std::optional<TypeError> error = {};
};

class Typer {
 public:
  explicit Typer(Search& with) : search(with), syntax(with.syntax), narrowing(with) {}

  Search& search;
  Syntax& syntax;
  Narrowing narrowing;

  /// Types a whole statement. If any choice on the way was left undecided, so is a failure.
  Typing statement(const Task& task);

  /// For the elaborator: the type of a part of a statement. The proof is no derivation, since it trusts `known`.
  Typing estimate(const Task& task);
  Map<const TermNode*, Type> known;

  /// The errors of a statement that follow neither from the terms at `excused` nor from each other.
  std::vector<TypeError> further_errors(const Task& task, const std::vector<Span>& excused);

  /// The `???`s of the statement, by where they begin. Each is taken on trust, and the task that it was given is noted.
  Map<Key<1>, Task> holes;

  // For the rules. These throw a TypeError.

  Proof type(const Task& task);
  Proof infer(Context context, const Term& term) { return type({context, term.get(), nullptr}); }
  Proof check(Context context, const Term& term, Type expected) { return type({context, term.get(), expected}); }
  /// Types a part of a term so that, if it can, it fits the hints from the type expected of the whole.
  Proof guided(Context context, const Term& term, const std::vector<Type>& hints);
  /// The types within an expected type that a term might be made to fit. Self types are opened with `self`.
  Facets expectations(Context context, Type expected, const Variable* self = nullptr);

  Proof by(const Rule& rule, const Task& task, Type type, std::span<const Proof> premises, Binds binds = {});
  Proof by(const Rule& rule, const Task& task, Type type, std::initializer_list<Proof> premises = {},
           Binds binds = {}) {
    return by(rule, task, type, std::span(premises.begin(), premises.size()), binds);
  }
  Proof subsume(Context context, Proof typing, Type expected);
  static TypeError mismatch(const Task& task, Type found);
  /// Runs a rule for a call. If it fails at the argument, the error says what was called.
  Proof calling(const Task& task, Type function, FunctionRef<Proof()> rule);
  /// Throws `otherwise` if it fails.
  Proof subtype(const Goal& goal, Span span, Phrase otherwise);
  /// Null if the search fails.
  Proof try_subtype(const Goal& goal, Span span = {});
  /// The type of an `if`: the larger branch, else their union, else the greatest type.
  Type join(const Task& task, Type a, Type b);
  /// A supertype that does not mention the last variable of `inner`.
  Type avoid(Context inner, Type type, Span span);
  Proof leave(Context inner, Proof typing) {
    return subsume(inner, typing, avoid(inner, typing->type, typing->term->span));
  }
  /// Runs a question about facets or bridges on a budget of its own.
  void ask(Span span, FunctionRef<void()> question);
  bool has_bridges(const Task& task);
  /// Whether the term is a call or a selection whose type has yet to be found.
  [[nodiscard]] bool is_open_chain(const TermNode* term) const;
  /// Charges for a step. A statement that takes too many is undecided.
  void count_work();
  /// Makes the statement undecided, if it fails.
  void give_up(Span span, Phrase on_what, std::vector<Goal> growth = {});
  /// Whether a rule may give a simpler type than the best. If the statement then fails, it is tried again without.
  bool may_simplify();

  /// The type of a term, without its derivation. So the rules may leave out the checks that cannot change the type.
  Type foresee(Context context, const Term& term);
  [[nodiscard]] bool only_foresees() const { return only_foresees_; }
  /// What `foresee` gave for the term in this pass, unless that was in an attempt that failed; or null.
  [[nodiscard]] Type foreseen(const Term& term) const { return find_or(foreseen_, term.get()); }

  /// The hidden module of a block's recursive type, if the latest statement had to cut that type off; and where.
  std::pair<const Variable*, Span> outlived = {};

  /// What a rung's rules remember during one pass over a statement. Each kind of notes starts out empty.
  template <class Notes>
  Notes& notes() {
    for (std::any& some : notes_) {
      if (auto* found = std::any_cast<Notes>(&some)) return *found;
    }
    return notes_.emplace_back().template emplace<Notes>();
  }

 private:
  friend class Choice;
  struct Outcome {
    Proof proof;
    std::shared_ptr<const TypeError> error;
  };
  Typing attempt(const Task& task);
  Proof recall(const Task& task);
  // recovery.cpp
  Proof excuse(const Task& task);
  Proof fill(const Task& task);
  bool depends_on_unknown(const Task& call, Type function);
  Proof taken_on_trust(const Task& task);

  std::deque<std::any> notes_;
  Map<Key<5>, Outcome> outcomes_;
  Map<const TermNode*, Type> foreseen_;
  std::vector<const TermNode*> foreseen_in_order_;
  Set<Key<2>> excused_;  // the places of terms that are taken on trust
  std::optional<TypeError> gave_up_;
  Span span_;
  std::size_t choices_open_ = 0;
  unsigned unrollings_ = 0;  // above 0, no type is simplified either
  bool has_simplified_ = false, has_cut_ = false, only_foresees_ = false;
};

/// Backtracking over the ways to type one term.
class Choice {
 public:
  explicit Choice(Typer& typer) : typer_(typer) {}

  /// Null if this way fails.
  Proof attempt(FunctionRef<Proof()> way);
  /// As `attempt`, for a way that gives no proof.
  bool succeeds(FunctionRef<void()> way);
  [[nodiscard]] bool tried() const { return !errors_.empty(); }
  /// Throws the error of the first way that failed; and `with_others`, those of the next few.
  [[noreturn]] void fail(bool with_others = false);

 private:
  Typer& typer_;
  std::vector<TypeError> errors_;
};

/// The typing before any subsumption at its end.
Proof precise(Proof typing);

}  // namespace f2dot
