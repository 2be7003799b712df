// Recv. Only a variable can be unpacked or selected from in a type, so a receiver that is no variable gets a name.
// In a chain such as `lib().one.tail().head` the names stay in scope for as long as the type so far mentions them,
// and so are avoided once, at the end.
#include "common/syntax/chain.hpp"

#include "calculi/d/receiver.hpp"
#include "calculi/d/rung.hpp"

namespace f2dot {
namespace {

class Chain {
 public:
  Chain(Typer& y, const Task& task) : y_(y), task_(task), context_(task.context) {
    const TermNode* step = task.term;
    for (; y.is_open_chain(receiver_of(step)); step = receiver_of(step)) steps_.push_back(step);
    if (as<Var>(receiver_of(step)) == nullptr) steps_.push_back(std::exchange(step, receiver_of(step)));
    std::ranges::reverse(steps_);
    so_far_ = y.type({context_, step, nullptr});
  }

  Proof run() try {
    constexpr std::size_t most_open = 32;  // closing a name copies the steps since it was opened
    for (; done_ < steps_.size();) {
      std::size_t open_before = open_.size();
      take_step(done_ + 1 == steps_.size() ? task_.expected : nullptr);
      ++done_;
      if (open_.size() > open_before && applies_a_field()) close();
      while (!open_.empty() &&
             (done_ == steps_.size() || open_.size() > most_open || so_far_->type->innermost != context_->variable)) {
        close();
      }
    }
    return so_far_;
  } catch (TypeError& error) {
    for (std::size_t i = 0; i < open_.size(); ++i) {
      Context inner = i + 1 < open_.size() ? open_[i + 1].outer : context_;
      error.named.emplace_back(inner->variable, open_[i].receiver->term->span);
    }
    throw;
  }

 private:
  /// A receiver with its name, and the first step that was taken on the name.
  struct Named {
    Proof receiver;
    Context outer;
    std::size_t step;
  };

  const TermNode* on(const TermNode* step, const TermNode* receiver) {
    return receiver_of(step) == receiver ? step : y_.search.keep(with_receiver(y_.syntax, step, receiver));
  }

  // A receiver whose type is just what the step needs can go without a name.
  void take_step(Type expected) {
    const TermNode* step = steps_[done_];
    Name label = label_of(step) != nullptr ? label_of(step) : y_.syntax.apply_label;
    Type type = so_far_->type;
    bool fits = type->head_label == label && (as<Fun>(type) != nullptr) == (argument_of(step) != nullptr);
    auto directly = [&] { return y_.type({context_, on(step, so_far_->term), expected, so_far_}); };
    if (fits && !y_.has_bridges({context_, step, nullptr})) return void(so_far_ = directly());
    if (Proof proof = fits ? Choice(y_).attempt(directly) : nullptr) return void(so_far_ = proof);

    open_.push_back({so_far_, context_, done_});
    context_ = y_.search.suppose(context_, y_.syntax.names.intern("r"), type, Origin::term);
    Term r = y_.syntax.term(receiver_of(step)->span, Var{context_->variable});
    so_far_ = y_.type({context_, on(step, r.get()), expected});
  }

  // DOT reads `t.l u` as one step, so there the field's name ends with it. It must not live longer on this rung.
  [[nodiscard]] bool applies_a_field() const {
    const TermNode* step = steps_[done_ - 1];
    const TermNode* before = receiver_of(step);
    return label_of(step) == nullptr && label_of(before) != nullptr && argument_of(before) == nullptr;
  }

  // From E[r] : T to E[t] : T, once T is rid of r.
  void close() {
    Named named = open_.back();
    Proof use = y_.leave(context_, so_far_);
    open_.pop_back();
    const TermNode* whole = named.receiver->term;
    for (std::size_t i = named.step; i < done_; ++i) whole = on(steps_[i], whole);
    so_far_ = y_.by(rule::Recv, {named.outer, whole, nullptr}, use->type, {named.receiver, use}, {context_});
    context_ = named.outer;
  }

  Typer& y_;
  const Task& task_;
  std::vector<const TermNode*> steps_;  // from the first to the last
  std::size_t done_ = 0;
  std::vector<Named> open_;
  Context context_;
  Proof so_far_;
};

}  // namespace

Proof type_chain(Typer& y, const Task& task) { return Chain(y, task).run(); }

}  // namespace f2dot
