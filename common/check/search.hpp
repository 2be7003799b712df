// Proof search for subtyping, with its three answers. The rungs say how each form is taken apart; this frame picks the
// order, remembers goals, and keeps the accounts. docs/search.md describes the method.
#pragma once

#include <deque>

#include "common/base/interrupt.hpp"
#include "common/calculus.hpp"
#include "common/check/deriver.hpp"
#include "common/check/facets.hpp"

namespace f2dot {

enum class Answer : std::uint8_t { yes, no, undecided };

/// Which part of a goal a premise is about, for messages: "the result", of `tail`.
struct Step {
  const char* part = nullptr;
  Name of = nullptr;
};

struct Premise {
  Context context;
  Type left, right;
  Step step = {};
};

struct Verdict {
  Answer answer;
  Proof proof = nullptr;
  std::vector<Goal> growth = {};  // if undecided: one goal as it came back, each time under more variables
};

/// A selection whose bounds are not evidently good, so that Trans through it may prove something new.
struct Bridge {
  Type through;
  bool gives_members;  // whether crossing it can give a variable type members
};

/// A facet that a rule is asked to go on from.
struct Expansion {
  enum class Side : std::uint8_t { above, below, variable };

  Search& search;
  Context context;
  Side side;
  Facet from;
  Facets& into;

  /// Adds the other side of `step`, a subtyping between it and `from`.
  void add(Proof step, bool unfolds = false) const;
  void add(const Facet& facet) const;
};

/// The kind of type that a use of a variable needs.
struct Shape {
  const TypeForm* form;
  Name label;
  /// The most useful type of this kind. A variable of the least type has it.
  FunctionRef<Type()> best;
};

class Search : public Deriver {
 public:
  Search(Syntax& of, std::uint64_t work) : Deriver(of), budget(work), calculus_(of.calculus) {}

  std::uint64_t budget;  // for each goal
  Interrupt interrupt;

  Verdict prove(const Goal& goal);
  /// Forgets what was learnt under local binders, so that a long program works in small tables. Unless it
  /// `keeps_derivations`, it may free every derivation and local context made so far.
  void next_statement(bool keeps_derivations);

  /// Runs `body` on one allowance of work, which all its goals and all the types that it builds draw on.
  void within_allowance(FunctionRef<void()> body);
  [[nodiscard]] std::uint64_t work() const { return work_done_ + syntax.work; }
  [[nodiscard]] bool is_exhausted() const { return work() > work_limit_; }

  /// Runs `body`, which asks for facets or bridges, on one budget. Returns whether it saw all of them.
  bool within_budget(FunctionRef<void()> body);

  // For the rules.

  /// The rule's conclusion, if every premise can be proved.
  Proof by(const Rule& rule, const Goal& goal, std::initializer_list<Premise> premises = {}, Binds binds = {});
  /// Whether a premise can be proved; for a rule that looks ahead.
  bool holds(const Premise& premise) { return asked_for_ != nullptr || attempt(premise) != nullptr; }
  /// A shallow search of its own, without bridges, for a step that is expected to be easy.
  Proof evident(const Goal& goal);
  /// As `evident`, where a wrong `false` does no harm.
  bool is_evident(const Goal& goal) {
    Override keep(cut_short_, cut_short_);
    return evident(goal) != nullptr;
  }
  /// The proof that the goal has had before, or null.
  Proof recall(const Goal& goal);
  /// As `recall`; or else what `prove` gives in the goal's least context, which is then remembered.
  Proof lemma(const Goal& goal, FunctionRef<Proof(const Goal&)> prove);
  /// Takes one unit from the budget; false once it is spent.
  bool charge();
  /// As `charge`, for work that the goal is not to blame for: it draws on the allowance alone.
  bool count_work();
  /// Notes that some facets were left out, so that a failure proves nothing.
  void cut_short() { cut_short_ = true; }

  /// The types evidently above and below a type.
  const Facets& above(Context context, Type type) { return facets(context, type, Expansion::Side::above); }
  const Facets& below(Context context, Type type) { return facets(context, type, Expansion::Side::below); }
  /// The types that `x` evidently has, with their lookups; and with `bridged`, those across bad bounds.
  const Facets& views(Context context, const Variable* x, bool bridged = false);
  std::vector<Facet> views(Context context, const Variable* x, const Shape& shape, bool bridged);
  std::vector<Facet> views(Context context, const Variable* x, const Shape& shape) {
    return views(context, x, shape, round_->effort == Effort::members);
  }
  /// The types one step above or below a type.
  Facets next_to(Context context, Type type, Expansion::Side side);
  /// The premises that a rule would try for a goal.
  std::vector<Premise> premises_of(Proof (*rule)(Search&, const Goal&), const Goal& goal);
  bool has_bridges(Context context) { return last_suspect(context, false) != nullptr; }

 private:
  /// Each effort tries all that the one before does, and is slower.
  enum class Effort : std::uint8_t { plain, bridges, members };

  struct Visit {
    bool active = true;
    bool met_again = false;
    bool hit_limit = false;
    int depth = 0;
  };
  /// One depth-first pass. What it learns about failure is forgotten when it ends.
  struct Round {
    Effort effort = Effort::plain;
    int depth = 0;
    int bridge_cost = 0;
    std::size_t limits_hit = 0;
    bool stale = false;  // a goal was proved after a branch had failed by meeting it again
    bool saw_bridge_to_members = false;
    Map<Key<3>, Visit> visits = {};
    std::vector<Goal> trail = {};  // the goals in hand, outermost first
  };
  struct Suspect {
    const Binding* binding;
    const Suspect* previous;
    std::vector<Bridge> bridges;
    bool gives_members;  // this or an earlier one
  };
  struct Entry {
    Facets facets;
    bool open = true;
    bool read_while_open = false;
  };

  struct Memory {
    Map<Key<3>, Proof> proved;
    Map<Key<3>, Entry*> closures;
    std::deque<Entry> entries;
    Map<Context, const Suspect*> suspects;
    std::deque<Suspect> suspect_store;

    void forget_proofs();
  };
  Memory& memory(Context context) {
    return context == nullptr || context->variable->kind == Variable::Kind::global ? of_top_level_ : of_statement_;
  }

  // search.cpp
  Verdict deepen(const Goal& goal);
  Proof run(Round& round, const Goal& goal);
  Proof attempt(const Premise& premise);
  void look_for_growth(const std::vector<Goal>& trail);
  Proof one_step_from_known(const Goal& goal);
  Proof apply_rules(const Goal& goal);
  Proof match(const Goal& goal, const Facets& left, const Facets& right);
  // closure.cpp
  const Facets& facets(Context context, Type type, Expansion::Side side);
  const Facets& close(Context context, const void* subject, unsigned kind, FunctionRef<void(Facets&)> grow);
  void expand(Facets& all, std::size_t from, Context context, Expansion::Side side);
  // bridges.cpp
  bool may_bound_below(Type type);
  std::vector<Bridge> examine(const Binding& binding);
  const Suspect* suspects(Context context);
  Context last_suspect(Context context, bool members);
  std::vector<Type> bridges(Context context, bool members);
  Proof cross_bridge(const Goal& goal);
  void view_across_bridges(Facets& views, Context context, const Variable* x);

  const Calculus& calculus_;
  const Facets no_views_;
  Round idle_;
  std::vector<Premise>* asked_for_ = nullptr;
  std::vector<Proof> proved_premises_;  // of the rules in hand, outermost first
  std::vector<Goal> growth_;
  Round* round_ = &idle_;
  std::uint64_t work_left_ = 0;  // of the budget
  std::uint64_t work_done_ = 0, work_limit_ = UINT64_MAX;
  bool spent_ = false;
  bool cut_short_ = false;  // some evident search gave up, so a failure proves nothing
  Memory of_top_level_, of_statement_;
  std::vector<std::pair<Context, Key<3>>> tentative_;  // closures made from one that was still growing
  std::size_t open_and_read_ = 0;
  Map<Type, bool> may_bound_below_;
  std::size_t bytes_before_statement_ = 0, bytes_of_largest_statement_ = 0;
};

}  // namespace f2dot
