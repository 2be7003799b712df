// What the three engines look like from outside.
#pragma once

#include <optional>

#include "common/base/interrupt.hpp"
#include "common/syntax/printer.hpp"

namespace f2dot {

enum class EngineKind : std::uint8_t { definitional, machine, small_step };
inline constexpr std::array<std::string_view, 3> engine_names{"definitional", "machine", "small-step"};

using Fuel = std::uint64_t;

/// Where an engine finds the values of variables: an H, or nothing in the small-step engine, whose names are global.
using Environment = const void*;

/// A value of any engine. It is good until the engine runs again.
struct RuntimeValue {
  Constant constant = {};          // if there is no code
  const TermNode* code = nullptr;  // the term that made it
  Type own = nullptr;              // its own type, in `environment`; known if the program was annotated
  Environment environment = nullptr;
  const void* identity = nullptr;
};

/// `rest, x = value`. There is no value if it is a recursive one that is still being built, or one that has been freed.
struct LastBinding {
  Environment rest;
  const Variable* x;
  std::optional<RuntimeValue> value;
};

/// Timeout | Done (Error | Val v)
struct Outcome {
  Status status;  // timeout, stuck or success
  RuntimeValue value = {};
  Span span = {};  // where it got stuck, and why
  std::string reason = {};
};

/// A frame of the machine's continuation: a term with a hole in it.
struct Pending {
  const TermNode* term;
  const TermNode* hole;
};

/// `name = term` in the small-step engine's store; or in F and F<:, `name = own`.
struct StoreEntry {
  Variable name;
  Term term;
  Type own;
};

/// Traces and monitors.
class Observer {
 public:
  /// Around each Watched term. A term that does not finish is not left.
  virtual void enter(const Watched&, Environment, Fuel) {}
  virtual void leave(const Watched&, Environment, const RuntimeValue&) {}
  /// A location has been given a content.
  virtual void stored(const RuntimeValue&) {}

  /// Whether the two below are wanted; they are slow.
  [[nodiscard]] virtual bool wants_steps() const { return false; }
  /// The machine is about to evaluate `control`, or if that is null to return `value`.
  virtual void machine_step(const TermNode* /*control*/, const RuntimeValue& /*value*/, Environment,
                            const std::vector<Pending>& /*continuation*/) {}
  /// The small-step engine has rewritten `redex` within `before`, and has added to or changed these store entries.
  virtual void reduction(std::string_view /*rule*/, const TermNode* /*before*/, const TermNode* /*redex*/,
                         const std::vector<const StoreEntry*>& /*entries*/) {}

 protected:
  ~Observer() = default;
};

class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  Observer* observer = nullptr;
  Interrupt interrupt;
  /// Whether anyone will look at the types in running terms. They never affect a result.
  bool shows_types = true;
  bool collects_always = false;
  std::uint64_t work = UINT64_MAX;  // bindings and closures, for each run

  /// Evaluates a statement's term. With `x`, a value becomes that global's. The term must outlive the engine's values.
  virtual Outcome run(const Term& term, Fuel fuel, const Variable* x) = 0;

  /// Changes whenever the identity of a value may have passed to another.
  [[nodiscard]] virtual std::uint64_t epoch() const { return 0; }
  /// How many values it has made room for.
  [[nodiscard]] virtual std::size_t cells() const = 0;
  virtual std::optional<RuntimeValue> lookup(Environment environment, const Variable* x) = 0;
  /// For a trace. The last binding of an environment, if it has one; the H of a closure; and a request that an
  /// environment or a value should never be freed, so that its identity stays its own.
  virtual std::optional<LastBinding> last_of(Environment) { return std::nullopt; }
  virtual Environment environment_of(const RuntimeValue&) { return nullptr; }
  virtual void keep(const void*) {}
  /// The value that `holder` keeps for `part`, a subterm of its code: a record's field, a location's content.
  virtual RuntimeValue part(const RuntimeValue& holder, const Term& part) = 0;
};

/// Prints values briefly.
class ValuePrinter {
 public:
  ValuePrinter(const Syntax& of, Engine& from) : syntax(of), engine(from) {}

  const Syntax& syntax;
  Engine& engine;
  std::string out;

  virtual ~ValuePrinter() = default;

  std::string show(const RuntimeValue& value);
  void value(const RuntimeValue& value);
  /// A trace shows more of these three.
  virtual void closure(const RuntimeValue&, const char* kind) { out += kind; }
  virtual void type_closure(const RuntimeValue&, Type) { out += "<type>"; }
  virtual void location(const RuntimeValue&) { out += "<ref>"; }
  /// `{a = 1, b = 2}`.
  void fields(std::size_t count, FunctionRef<std::pair<Name, RuntimeValue>(std::size_t)> field);

 private:
  std::size_t depth_ = 0;
};

}  // namespace f2dot
