#include "calculi/d/receiver.hpp"

#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

class Elimination {
 public:
  Elimination(Typer& y, const Task& task, const Term& receiver, std::span<const Reading> readings)
      : y_(y), task_(task), receiver_(receiver), readings_(readings), choice_(y) {}

  Proof run(const char* wanted) {
    const auto* var = as<Var>(receiver_);
    if (var != nullptr) {
      of_variable(var->x, false);
      if (found_.empty() && y_.has_bridges(task_)) of_variable(var->x, true);
    } else {
      for (Proof typing : y_.alternatives(y_.infer(task_.context, receiver_))) of_term(typing);
    }
    if (!found_.empty()) return y_.offer(task_.context, found_);
    if (choice_.tried()) choice_.fail();
    throw lacking(var->x, wanted);
  }

 private:
  // With an expected type the first way that fits will do. Without, each way may give another type.
  void attempt(FunctionRef<Proof()> way) {
    if (task_.expected != nullptr && !found_.empty()) return;
    choice_.attempt([&] {
      Proof proof = way();
      if (task_.expected != nullptr) proof = y_.subsume(task_.context, proof, task_.expected);
      std::ranges::copy(y_.alternatives(task_, proof), std::back_inserter(found_));
      return proof;
    });
  }

  void of_variable(const Variable* x, bool bridged) {
    for (const Reading& reading : readings_) {
      std::vector<Facet> views;
      bool is_absurd = false;
      y_.ask(receiver_->span, [&] {
        views = y_.search.views(task_.context, x, reading.shape, bridged);
        is_absurd = y_.search.views(task_.context, x, bridged).find(y_.syntax.least) != nullptr;
      });
      for (const Facet& view : views) {
        attempt([&] { return reading.conclude(y_.search.as_typing(view.proof, receiver_.get())); });
      }
      if (!found_.empty() || is_absurd) return;
    }
  }

  void of_term(Proof typing) {
    const Reading& first = readings_.front();
    if (typing->type->form == first.shape.form && typing->type->head_label == first.shape.label) {
      attempt([&] { return first.conclude(typing); });
      if (!found_.empty() || !y_.has_bridges(task_)) return;
    }
    attempt([&] { return by_name(typing); });
  }

  // Recv: as if it were `let r = t in r u`.
  Proof by_name(Proof typing) {
    Context inner = y_.search.suppose(task_.context, y_.syntax.names.intern("r"), typing->type, Origin::term);
    Term r = y_.syntax.term(receiver_->span, Var{inner->variable});
    auto name_receiver = [&](const Term& part) { return part == receiver_ ? r : part; };
    const TermNode* named =
        y_.search.keep(map_children(y_.syntax, task_.term, name_receiver, [](Type t) { return t; }));
    Proof best = y_.type({inner, named, task_.expected});
    std::vector<Proof> typings;
    for (Proof use : y_.alternatives(task_, best)) {
      use = y_.leave(inner, use);
      typings.push_back(y_.by(rule::Recv, task_, use->type, {typing, use}, inner));
    }
    return y_.offer(task_.context, typings);
  }

  TypeError lacking(const Variable* x, const char* wanted) {
    Name label = readings_.front().shape.label;
    Type type = find(task_.context, x)->type;
    TypeError error{
        .span = receiver_->span, .message = {"expected ", wanted, ", found ", type}, .receiver = x, .missing = label};
    if (label == y_.syntax.apply_label && readings_.front().shape.form == &TypeOf<Fun>::description) {
      error.message = {"expected a function, found ", type};
      return error;
    }
    error.span = task_.term->span;
    error.message = {"expected ", wanted, " ", label, ", found ", type, ", which has none"};
    std::vector<Name> labels;
    y_.ask(receiver_->span, [&] {
      for (const Facet& view : y_.search.views(task_.context, x)) {
        if (view.type->head_label != nullptr && as<Base>(view.type) == nullptr) labels.push_back(view.type->head_label);
      }
    });
    if (std::ranges::find(labels, label) != labels.end()) {
      error.hints.push_back({label, " is a method: give it an argument, or `()`"});
    } else if (Name likely = nearest(label, labels)) {
      error.hints.push_back({"did you mean ", likely, "?"});
    }
    return error;
  }

  Typer& y_;
  const Task& task_;
  const Term& receiver_;
  std::span<const Reading> readings_;
  Choice choice_;
  std::vector<Proof> found_;
};

}  // namespace

Proof eliminate(Typer& y, const Task& task, const Term& receiver, std::initializer_list<Reading> readings,
                const char* wanted) {
  return Elimination(y, task, receiver, readings).run(wanted);
}

}  // namespace f2dot
