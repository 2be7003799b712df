// From checked statements to values.
#include "common/run/annotate.hpp"
#include "common/session/session.hpp"

namespace f2dot {

// The tracer, if there is one, and the monitor, if it is to see every value.
class Session::Observers final : public Observer {
 public:
  Observers(Observer* tracer, Observer* monitor) : tracer_(tracer), monitor_(monitor) {}

  void enter(const Watched& t, Environment env, Fuel fuel) override {
    if (tracer_ != nullptr) tracer_->enter(t, env, fuel);
  }
  void leave(const Watched& t, Environment env, const RuntimeValue& value) override {
    if (tracer_ != nullptr) tracer_->leave(t, env, value);
    if (monitor_ != nullptr) monitor_->leave(t, env, value);
  }
  void stored(const RuntimeValue& location) override {
    if (tracer_ != nullptr) tracer_->stored(location);
    if (monitor_ != nullptr) monitor_->stored(location);
  }
  [[nodiscard]] bool wants_steps() const override { return tracer_ != nullptr && tracer_->wants_steps(); }
  void machine_step(const TermNode* control, const RuntimeValue& value, Environment env,
                    const std::vector<Pending>& rest) override {
    tracer_->machine_step(control, value, env, rest);
  }
  void reduction(std::string_view rule, const TermNode* before, const TermNode* redex,
                 const std::vector<const StoreEntry*>& entries) override {
    tracer_->reduction(rule, before, redex, entries);
  }

 private:
  Observer* tracer_;
  Observer* monitor_;
};

Engine& Session::engine() {
  if (!engine_) {
    engine_ = syntax_.calculus.make_engine(syntax_, options_.engine);
    engine_->interrupt = options_.interrupt;
    engine_->work = options_.work.value_or(UINT64_MAX);
    engine_->collects_always = options_.collects_always;
    if (options_.monitoring != Monitoring::none && !options_.unchecked)
      monitor_ = std::make_unique<Monitor>(typer_, *engine_);
  }
  return *engine_;
}

Status Session::run(Listener& listener, Observer* tracer, std::size_t until) {
  Engine& in_use = engine();
  bool sees_all = monitor_ && options_.monitoring == Monitoring::all;
  Observers observers(tracer, sees_all ? monitor_.get() : nullptr);
  Override observed(in_use.observer, tracer != nullptr || sees_all || options_.interactive ? &observers : nullptr);
  in_use.shows_types = tracer != nullptr || keeps_types();
  Status status = guarded(listener, [&] {
    for (Transcript unheard; ran_ < quiet_until_; ++ran_) {
      Observers untraced(nullptr, nullptr);
      Override quiet(in_use.observer, &untraced);
      execute(statements_[ran_], unheard, false);
    }
    for (; ran_ < std::min(until, statements_.size()); ++ran_) execute(statements_[ran_], listener, tracer != nullptr);
  });
  if (options_.interactive) truncate(ran_);
  return status;
}

void Session::execute(Statement& s, Listener& listener, bool tracing) {
  working_on_ = s.span;
  bool is_asked = s.dynamic && !options_.unchecked;
  std::optional<RuntimeValue> value;
  if (s.term && !s.hypothetical && (!s.is_query() || is_asked)) {
    Term program = s.term;
    if (s.typing != nullptr && keeps_types()) {
      program = annotate(syntax_, s.typing, options_.monitoring == Monitoring::all);
    }
    if ((tracing || options_.interactive) && options_.engine == EngineKind::definitional)
      program = watch_all(syntax_, program);
    if (program != s.term) programs_.push_back(program);

    listener.evaluating(s);
    bool counts_steps = options_.engine == EngineKind::small_step;
    Fuel fuel = options_.fuel.value_or(counts_steps ? default_reductions : default_depth);
    Outcome outcome = engine_->run(program, fuel, s.variable);
    if (outcome.status == Status::stuck) throw Diagnostic{Status::stuck, outcome.span, "stuck: " + outcome.reason};
    if (outcome.status == Status::timeout) {
      throw Diagnostic{
          Status::timeout,
          s.span,
          "timeout: out of fuel after " + std::to_string(fuel) + (counts_steps ? " reductions" : " levels of depth"),
          {},
          {"if the program does finish, give it more with --fuel N"}};
    }
    value = outcome.value;
    listener.evaluated(s, *value);
    if (monitor_ && s.variable != nullptr) monitor_->check_consistency(find(context_, s.variable), s.context, s.span);
    if (monitor_ && s.variable == nullptr) monitor_->check(*value, nullptr, s.typing->type, s.span);
  }
  if (is_asked) answer_dynamically(s, value.value_or(RuntimeValue{}));
  bool prints = s.kind == StatementKind::term || (s.is_query() && s.answer);
  if (s.is_shown() && (prints || (listener.wants_bindings() && !s.is_query())))
    listener.reply(reply(s, value ? &*value : nullptr));
}

void Session::answer_dynamically(Statement& s, const RuntimeValue& value) {
  RuntimeTyping runtime(typer_, *engine_, false);
  auto tied = [&](auto found) {
    if (found != nullptr) return found;
    throw Diagnostic{Status::internal, s.span, "a value's type mentions a variable that its environment lacks"};
  };
  if (!s.term) {
    std::vector<Type> chain = s.chain();
    for (Type& type : chain) type = tied(runtime.close(nullptr, type));
    prove_chain(s, runtime.context(), chain);
  } else {
    Type type = tied(runtime.close(nullptr, s.type));
    const Variable* v = tied(runtime.name(value, as<Var>(s.term) != nullptr ? as<Var>(s.term)->x->name : nullptr));
    Verdict verdict = runtime.has_type(v, type);
    s.answer = verdict.answer;
    s.proof = verdict.proof;
    s.claim = {Judgement::value, runtime.context(), search_.var(v), nullptr, type, true};
    if (s.proof == nullptr) {
      s.failure = std::make_shared<TypeError>(
          TypeError{.span = s.span,
                    .message = {"the value's own type is ", find(runtime.context(), v)->type},
                    .goal = runtime.failed,
                    .undecided = s.answer == Answer::undecided});
    }
  }
  if (options_.verify) verify(s);
}

}  // namespace f2dot
