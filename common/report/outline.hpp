// What the three views of a derivation share: judgements as text, and the cutting of a proof into lemmas.
#pragma once

#include <map>

#include "common/session/session.hpp"

namespace f2dot {

/// The judgement, without its context.
void print_claim(Printer& printer, const Claim& claim);

/// One statement's derivation, for display.
class Outline {
 public:
  /// `limit` is for each term and type. One that is longer than `width` breaks over lines.
  Outline(Session& session, const Statement& statement, std::size_t limit, bool unicode, std::size_t width = 0);

  const Statement& statement;
  const std::string heading;
  const Proof root;  // in the paper's form; null if there is no derivation
  /// Whether the conclusion shows the variables of the program that the derivation uses.
  bool shows_context = false;

  /// If not 0, longer types get names, which `environments` then lists; and longer terms are cut in the middle.
  std::size_t brief = 0, brief_terms = 0;

  /// Makes a lemma of each shared proof that is more than a few nodes, and of each part nested deeper than `depth`.
  void cut(std::size_t depth);
  void make_lemma(Proof proof) { lemmas_.emplace(proof, 0); }
  [[nodiscard]] bool is_lemma(Proof proof) const { return lemmas_.contains(proof); }
  /// "Lemma 3". Lemmas are numbered as they are cited.
  std::string cite(Proof lemma);
  /// Calls `show` with the main proof, then with each lemma that gets cited on the way, and its title. A tree that
  /// is too large stops early, which `environments` then says.
  void each_tree(FunctionRef<void(Proof, const std::string& title)> show);

  /// With the binding that `parent` adds for it, if any.
  std::string judgement(Proof proof, Proof parent);
  /// What goes before the trees: the steps of pushback, if it was asked for. It is in pushback_report.cpp.
  std::vector<std::string> pushback_steps();
  /// What goes after them: the inversion that pushback allows, or why it stopped.
  std::vector<std::string> inversion();

  /// The environments that the judgements so far have named, and their values.
  std::vector<std::string> environments();

 private:
  void name_variables(Context context);
  std::string context_of_claim();
  std::string binding(const Binding& b);
  std::string type(Type type);
  std::string term(const TermNode* term);
  std::string environment(Context context, Type type);
  std::string closure(Context context, Type type);
  std::string hypotheses(Context context);

  Session& session_;
  Printer printer_;  // one for the whole derivation, so that a variable has one name throughout
  Map<Context, std::string> names_;
  std::string named_context_;
  Map<Proof, std::size_t> lemmas_;
  std::vector<Proof> cited_;
  std::size_t judgements_ = 0, first_left_out_ = 0;
  Map<Type, std::size_t> type_numbers_;
  std::vector<std::string> named_types_;
  std::map<std::vector<std::uint64_t>, std::size_t> environment_numbers_;
  std::vector<std::vector<const Binding*>> environments_;
  std::vector<Context> hypotheses_{nullptr};
  Map<Context, std::size_t> hypothesis_numbers_;
};

enum class Format : std::uint8_t { text, latex, html, json, coq };

/// The statements that have a derivation or an answer; with `line`, only those on that line.
std::vector<const Statement*> explainable(const Session& session, std::optional<std::size_t> line = {});

/// Copies of the queries about subtyping among them, with their derivations pushed back. Each is checked by the rules.
std::deque<Statement> pushed_back(Session& session, const std::vector<const Statement*>& statements,
                                  std::size_t most_steps);

/// With `line`, the inferred type arguments are those of the calls on that line.
std::string explain_as_text(Session& session, const std::vector<const Statement*>& statements,
                            std::optional<std::size_t> line = {});
/// A body, for `latex::document`. Its trees are cut to `width` characters.
std::string explain_as_latex(Session& session, const std::vector<const Statement*>& statements, bool all_steps,
                             std::size_t width);
/// A fragment, for `html_page`.
std::string explain_as_html(Session& session, const std::vector<const Statement*>& statements);

std::string html_escape(std::string_view text);
std::string html_page(const std::string& title, const std::string& body);

}  // namespace f2dot
