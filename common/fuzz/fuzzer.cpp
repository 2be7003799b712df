#include "common/fuzz/fuzzer.hpp"

#include "common/fuzz/edits.hpp"
#include "common/fuzz/generator.hpp"
#include "common/report/core.hpp"
#include "common/session/session.hpp"

namespace f2dot {
namespace {

constexpr std::uint64_t budget = 20'000;
constexpr Fuel reductions = 5000;

struct Run {
  Status status;
  Transcript heard = {};

  [[nodiscard]] std::string summary() const {
    std::string text(describe(status));
    for (const Reply& reply : heard.replies) text += "; " + reply.text;
    return text;
  }
  [[nodiscard]] std::string problem() const {
    if (heard.diagnostics.empty()) return summary();
    std::string text = heard.diagnostics[0].message;
    for (const std::string& note : heard.diagnostics[0].notes) text += "; " + note;
    return text;
  }
};

// Everything that must hold of one program, if the checker accepts it. A check that fails throws a FuzzFailure.
class Trial {
 public:
  Trial(const FuzzPlan& plan, const std::string& program)
      : plan_(plan),
        program_(program),
        options_{.budget = budget, .verify = plan.verifies},
        session_(plan.calculus, options_) {}

  /// Whether it was accepted.
  bool run(FuzzReport* tally) {
    Run checked{};
    checked.status = session_.check("fuzz", program_, checked.heard);
    if (checked.status == Status::internal) throw FuzzFailure{"a derivation does not verify", checked.problem()};
    if (checked.status != Status::success) return false;
    // Only this engine's fuel bounds its time, so it goes first. A mutant may well not finish.
    Run reduced = sound_run(EngineKind::small_step, reductions, Monitoring::all);
    if (tally != nullptr) count_rules(*tally);
    if (reduced.status == Status::timeout) return true;
    compare_engines(reduced);
    read_core_back(reduced);
    for (const Calculus* higher : plan_.above) compare_rung(*higher, reduced);
    return true;
  }

 private:
  Run sound_run(EngineKind engine, std::optional<Fuel> fuel, Monitoring monitoring) {
    Options options = options_;
    options.engine = engine;
    options.fuel = fuel;
    options.monitoring = monitoring;
    session_.restart(options);
    Run result{};
    result.status = session_.run(result.heard);
    if (result.status == Status::stuck) throw FuzzFailure{"an accepted program gets stuck", result.problem()};
    if (result.status == Status::internal)
      throw FuzzFailure{"a value or its derivation is ill-typed", result.problem()};
    return result;
  }

  static void agree(const Run& one, const Run& other, const char* what) {
    if (one.summary() != other.summary()) throw FuzzFailure{what, one.summary() + " against " + other.summary()};
  }

  void compare_engines(const Run& reduced) {
    const char* what = "the engines disagree";
    agree(reduced, sound_run(EngineKind::definitional, {}, Monitoring::all), what);
    agree(reduced, sound_run(EngineKind::machine, {}, Monitoring::none), what);
    Fuel little = 1 + program_.size() % 8;
    Run defined = sound_run(EngineKind::definitional, little, Monitoring::none);
    agree(defined, sound_run(EngineKind::machine, little, Monitoring::none), what);
  }

  void read_core_back(const Run& reduced) {
    const char* what = "the core reads back as another program";
    std::string core = show_core(session_);
    Session again(plan_.calculus, {.budget = budget});
    Run rerun{};
    rerun.status = again.check("core", core, rerun.heard);
    if (rerun.status == Status::success) rerun.status = again.run(rerun.heard);
    if (rerun.status != Status::success) throw FuzzFailure{what, rerun.problem()};
    if (show_core(again) != core) throw FuzzFailure{what, "its core differs"};
    auto answers_alike = [](const Reply& a, const Reply& b) { return a.value == b.value && a.answer == b.answer; };
    if (!std::ranges::equal(reduced.heard.replies, rerun.heard.replies, answers_alike))
      throw FuzzFailure{what, rerun.summary()};
  }

  // The ladder's law.
  void compare_rung(const Calculus& higher, const Run& reduced) {
    Run above{};
    above.status = run_program(higher, {.budget = budget}, "fuzz", program_, above.heard);
    if (above.status == Status::outside && plan_.calculus.has(Role::reference) && !higher.has(Role::reference)) return;
    auto carries_over = [](const Reply& low, const Reply& high) {
      bool is_proved = low.answer == "yes" && !low.judgement.starts_with("dynamic");
      return low.is_constant ? low.value == high.value : !is_proved || high.answer == "yes";
    };
    if (above.status != Status::success ||
        !std::ranges::equal(reduced.heard.replies, above.heard.replies, carries_over)) {
      throw FuzzFailure{std::string(higher.name) + " disagrees", above.problem()};
    }
  }

  void count_rules(FuzzReport& tally) const {
    std::vector<Proof> roots;
    for (const Statement& s : session_.statements()) roots.insert(roots.end(), {s.proof, s.typing});
    std::erase(roots, nullptr);
    for (Proof proof : bottom_up(roots)) ++tally.uses[proof->rule->name];
  }

  const FuzzPlan& plan_;
  const std::string& program_;
  Options options_;
  Session session_;
};

// Whether it was accepted. A failure is shrunk and put in the report.
bool examine(const FuzzPlan& plan, const std::string& program, FuzzReport& report) {
  try {
    return Trial(plan, program).run(&report);
  } catch (const FuzzFailure& failure) {
    report.failure = failure;
  }
  report.failure->program = shrink(program, [&](const std::string& candidate) {
    try {
      Trial(plan, candidate).run(nullptr);
    } catch (const FuzzFailure& failure) {
      if (failure.what == report.failure->what) report.failure->detail = failure.detail;
      return failure.what == report.failure->what;
    }
    return false;
  });
  return true;
}

// Inference may choose other types than the program had, so only the constants are the same.
void examine_erased(const FuzzPlan& plan, const std::string& program, std::uint64_t seed, FuzzReport& report) {
  std::mt19937_64 random(seed);
  std::string erased = erase_annotations(program, random, plan.calculus.keywords);
  if (erased == program) return;
  ++report.erased;
  if (!examine(plan, erased, report) || report.failure) return;
  ++report.erased_accepted;
  Run written{}, inferred{};
  written.status = run_program(plan.calculus, {.budget = budget}, "fuzz", program, written.heard);
  inferred.status = run_program(plan.calculus, {.budget = budget}, "fuzz", erased, inferred.heard);
  auto is_alike = [](const Reply& a, const Reply& b) { return !a.is_constant || a.value == b.value; };
  if (written.status != inferred.status || !std::ranges::equal(written.heard.replies, inferred.heard.replies, is_alike))
    report.failure = {"inference changes a constant", written.summary() + " against " + inferred.summary(), erased};
}

}  // namespace

FuzzReport fuzz(const FuzzPlan& plan, FunctionRef<void(std::uint64_t)> progress) {
  FuzzReport report;
  std::mt19937_64 random(plan.seed);
  while (report.generated < plan.count && !report.failure) {
    progress(report.generated++);
    std::uint64_t seed = random();
    Generator generator(plan.calculus, seed);
    std::string program = generator.program();
    bool is_accepted = examine(plan, program, report);
    report.generated_accepted += is_accepted ? 1 : 0;
    if (is_accepted && !report.failure) examine_erased(plan, program, seed, report);
    if (report.failure) break;

    bool slips = generator.choices() != 0 && random() % 3 != 0;
    std::string mutant = slips ? Generator(plan.calculus, seed, random() % generator.choices()).program() : program;
    if (mutant == program) mutant = mutate(program, random);
    ++report.mutants;
    report.mutants_accepted += examine(plan, mutant, report) ? 1 : 0;
  }
  return report;
}

}  // namespace f2dot
