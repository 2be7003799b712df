// A program being checked and run. The driver, the REPL, the fuzzer and the tests all go through here; it does no I/O.
#pragma once

#include <deque>
#include <map>

#include "common/resolve/loader.hpp"
#include "common/run/monitor.hpp"
#include "common/session/draft.hpp"
#include "common/session/options.hpp"
#include "common/session/statement.hpp"
#include "common/syntax/top_level.hpp"
#include "common/text/source.hpp"

namespace f2dot {

class Session final : elaborate::Surroundings {
 public:
  Session(const Calculus& calculus, const Options& options);
  ~Session();

  /// Adds the statements of a source, and reports every error in them. If there is one, none is added.
  Status check(const std::string& name, std::string bytes, Listener& listener);
  /// Evaluates the statements not yet run, and replies to each. One that fails is dropped, with those after it.
  Status run(Listener& listener, Observer* tracer = nullptr, std::size_t until = SIZE_MAX);
  /// Replies to the statements from `first` on with their types, and evaluates nothing.
  void describe(Listener& listener, std::size_t first = 0);
  /// Forgets the statements from `first` on.
  void truncate(std::size_t first);
  /// Forgets all values, so that the program can run again with other options.
  void restart(const Options& options);

  [[nodiscard]] const Options& options() const { return options_; }
  [[nodiscard]] const std::deque<Statement>& statements() const { return statements_; }
  [[nodiscard]] const Sources& sources() const { return sources_; }
  [[nodiscard]] const TopLevel& top_level() const { return top_level_; }
  [[nodiscard]] std::vector<Name> names_in_scope() const { return loader_.names_in_scope(); }
  [[nodiscard]] const Monitor* monitor() const { return monitor_.get(); }
  /// The steps that elaborating and checking have taken so far.
  [[nodiscard]] std::uint64_t work() const { return search_.work(); }
  Syntax& syntax() { return syntax_; }
  /// For derivations that are to last as long as the statements' own.
  Deriver& deriver() { return search_; }
  Engine& engine();

  /// For printing types in the scope of a statement.
  [[nodiscard]] Style style(const Statement& statement, std::size_t limit) const;
  /// As `style`, for answers and messages.
  [[nodiscard]] Style brief_style(const Statement& statement, std::size_t limit) const;
  [[nodiscard]] Style message_style(const Statement& statement) const;
  /// Source text on one line, without its comments.
  [[nodiscard]] std::string excerpt(Span span, std::size_t limit) const;
  /// What a statement has to say, with its value if it has been run.
  Reply reply(const Statement& s, const RuntimeValue* value);
  /// The labels of the fields, methods and type members that a value of the type has, after the statements so far.
  std::vector<Name> members_of(Type type) { return members_of(search_.suppose(context_, nullptr, type)); }
  /// Likewise for the last variable of a context.
  std::vector<Name> members_of(Context x);

  /// A `???` that has been met. The context is that of its statement if the checker did not get as far.
  struct Hole {
    surface::Gap gap;
    Context context;
  };
  [[nodiscard]] const std::vector<Hole>& holes() const { return holes_; }
  /// The lines that say why a query's answer is not `yes`.
  std::vector<std::string> why_not(const Statement& query);

 private:
  class Observers;

  /// Where a statement comes from. The library is here only if the program does not import it.
  enum class From : std::uint8_t { own, imported, library };
  struct Problem {
    std::uint32_t position;
    Diagnostic what;
  };
  /// What a source may revise, and must leave as it was if it is in error.
  struct Before {
    elaborate::Revisions revisions;
    Set<Name> free_standing;
    std::size_t statements;
  };

  // program.cpp
  void read(const Source& source, const Before& before);
  void go_back(std::size_t first, Before before, Listener& listener);
  void include(resolve::File& file, From role);
  void include(resolve::File& file, std::size_t i, From role);
  /// Drops the statements from `first` on, to be added again.
  void rewind(std::size_t first);
  Name from_library(std::string_view path, std::string_view name, Span span) override;
  bool has_library(std::string_view path) override;
  [[nodiscard]] bool is_used_by_hand(Name label) const override {
    return loader_.free_standing_labels().contains(label);
  }
  // check.cpp
  elaborate::Setting setting(const Statement& s);
  void add(const surface::Statement& written, From from);
  Typing type(const Statement& s, const Draft& made);
  Typing type_or_infer(const Statement& s, const surface::Statement& written, Draft& made);
  void prove_chain(Statement& s, Context context, const std::vector<Type>& chain);
  std::vector<Diagnostic> conclude(Statement& s, const Draft& made, Typing typing);
  std::vector<Diagnostic> further_errors(const Statement& s, const Draft& made, const std::vector<Span>& excused);
  void warn_after_typing(const Statement& s, const surface::Statement& written, Draft& made);
  void bind(Statement& s, Name key, bool is_sound);
  void verify(const Statement& s);
  // holes.cpp
  std::vector<Diagnostic> things_to_do(const Statement& s, const std::vector<surface::Gap>& gaps);

  // run.cpp
  [[nodiscard]] bool keeps_types() const { return monitor_ || has_dynamic_query_ || options_.interactive; }
  void execute(Statement& s, Listener& listener, bool tracing);
  void answer_dynamically(Statement& s, const RuntimeValue& value);
  // session.cpp
  Diagnostic put_in_words(const Statement& s, const TypeError& error, std::size_t most_lines = 12);
  Status guarded(Listener& listener, FunctionRef<void()> body);
  [[nodiscard]] Diagnostic placed(Diagnostic problem) const;
  void report(Diagnostic problem, Listener& listener) const;
  [[nodiscard]] std::string budget_advice() const;

  Options options_;
  Sources sources_;
  Syntax syntax_;
  Search search_;
  Typer typer_;
  RuleChecker rule_checker_;
  TopLevel top_level_;
  resolve::Loader loader_;
  elaborate::Knowledge knowledge_;
  std::map<const resolve::File*, std::vector<std::uint32_t>> starts_;  // the position at which each statement began
  std::map<std::pair<const resolve::File*, std::size_t>, std::vector<elaborate::NeedsLibrary>>
      libraries_;  // before each
  std::vector<Problem> problems_;
  std::vector<Hole> holes_;
  std::size_t lowest_rewound_ = 0;
  Context context_ = nullptr;
  std::deque<Statement> statements_;
  std::size_t ran_ = 0;
  std::size_t quiet_until_ = 0;  // those before it have been heard, and run again only because they were revised
  bool has_dynamic_query_ = false;
  Span working_on_;
  std::vector<Term> programs_;  // what the engine's values point into
  std::unique_ptr<Engine> engine_;
  std::unique_ptr<Monitor> monitor_;
};

/// Checks and runs a whole program.
Status run_program(const Calculus& calculus, const Options& options, const std::string& name, std::string bytes,
                   Listener& listener);

}  // namespace f2dot
