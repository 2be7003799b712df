// One step on a variable. The variable may have several types of the right shape, as an overloaded function has. With
// an expected type the first that leads to it will do; without one, each may give another type, and all are offered.
#include "calculi/d/receiver.hpp"

#include "calculi/d/rung.hpp"
#include "common/check/heads.hpp"
#include "common/syntax/chain.hpp"

namespace f2dot {
namespace {

class Elimination {
 public:
  Elimination(Typer& y, const Task& task, const Term& receiver, std::span<const Reading> readings)
      : y_(y), task_(task), receiver_(receiver), readings_(readings), choice_(y) {}

  Proof run(const Variable* x, const char* wanted) {
    read(x, false);
    if (found_.empty() && y_.has_bridges(task_)) read(x, true);
    if (!found_.empty()) return y_.narrowing.offer(task_.context, found_);
    if (choice_.tried()) choice_.fail(true);
    throw lacking(x, wanted);
  }

 private:
  void read(const Variable* x, bool bridged) {
    for (const Reading& reading : readings_) {
      std::vector<Facet> views;
      bool is_absurd = false;
      y_.ask(receiver_->span, [&] {
        views = y_.search.views(task_.context, x, reading.shape, bridged);
        is_absurd = y_.search.views(task_.context, x, bridged).find(y_.syntax.least) != nullptr;
      });
      std::size_t likely = likely_first(views);
      for (std::size_t i = 0; i < views.size(); ++i) {
        if (!found_.empty() && (task_.expected != nullptr || i == likely)) break;
        attempt(reading, views[i]);
      }
      if (is_absurd) return;
    }
  }

  void attempt(const Reading& reading, const Facet& view) {
    choice_.attempt([&] {
      Proof proof = reading.conclude(y_.search.as_typing(view.proof, receiver_.get()));
      return found_.emplace_back(task_.expected != nullptr ? y_.subsume(task_.context, proof, task_.expected) : proof);
    });
  }

  // Of many overloads, few take anything like the argument. Returns how many are worth trying once one has fitted.
  std::size_t likely_first(std::vector<Facet>& views) {
    constexpr std::size_t few = 4;
    if (views.size() <= few || as<Fun>(views[0].type) == nullptr || y_.has_bridges(task_)) return views.size();
    Proof argument = Choice(y_).attempt([&] { return y_.type({task_.context, argument_of(task_.term), nullptr}); });
    if (argument == nullptr) return views.size();
    std::vector<Facet> likely;
    y_.ask(receiver_->span, [&] {
      Heads heads(y_.search, task_.context, argument->type);
      std::erase_if(views, [&](const Facet& view) {
        return heads.admit(form_of<Fun>(view.type).parameter) && (likely.push_back(view), true);
      });
    });
    views.insert(views.begin(), likely.begin(), likely.end());
    return y_.narrowing.has_choices() ? views.size() : likely.size();  // the argument may have other types too
  }

  TypeError lacking(const Variable* x, const char* wanted) {
    Name label = readings_.front().shape.label;
    Type type = find(task_.context, x)->type;
    TypeError error{
        .span = receiver_->span, .message = {"expected ", wanted, ", found ", type}, .receiver = x, .missing = label};
    if (label == y_.syntax.apply_label && readings_.front().shape.form == &TypeOf<Fun>::description) {
      bool takes_type = argument_of(task_.term)->is_type_argument;
      error.message = {takes_type ? "expected a polymorphic term, found " : "expected a function, found ", type};
      if (!takes_type && receiver_->span.end == task_.term->span.end)
        error.hints.push_back({"the call has too many arguments"});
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
      error.message = {label, " is a method, so it needs an argument"};
      error.hints.push_back(
          {"call it, with `()` if it takes nothing; or to pass it on, write a function: `(x: T) => o.m(x)`"});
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
  if (task.receiver != nullptr) return readings.begin()->conclude(task.receiver);
  const auto* var = as<Var>(receiver);
  return var != nullptr ? Elimination(y, task, receiver, readings).run(var->x, wanted) : type_chain(y, task);
}

}  // namespace f2dot
