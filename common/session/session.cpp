#include "common/session/session.hpp"

#include "common/base/stack.hpp"

namespace f2dot {

Session::Session(const Calculus& calculus, const Options& options)
    : options_(options),
      syntax_(calculus),
      search_(syntax_, options.budget),
      typer_(search_),
      rule_checker_(syntax_),
      loader_(syntax_.names, sources_, options.files),
      knowledge_(syntax_) {
  search_.interrupt = options.interrupt;
}

Session::~Session() = default;

Status run_program(const Calculus& calculus, const Options& options, const std::string& name, std::string bytes,
                   Listener& listener) {
  Session session(calculus, options);
  Status status = session.check(name, std::move(bytes), listener);
  return status == Status::success ? session.run(listener) : status;
}

void Session::restart(const Options& options) {
  options_ = options;
  monitor_.reset();
  engine_.reset();
  ran_ = quiet_until_ = 0;
}

void Session::describe(Listener& listener, std::size_t first) {
  for (std::size_t i = first; i < statements_.size(); ++i) {
    if (statements_[i].is_shown()) listener.reply(reply(statements_[i], nullptr));
  }
}

Style Session::style(const Statement& statement, std::size_t limit) const {
  return {.unicode = options_.unicode, .limit = limit, .top_level = &top_level_, .position = statement.position};
}

Style Session::brief_style(const Statement& statement, std::size_t limit) const {
  Style brief = style(statement, limit);
  brief.hides_idle_self = true;
  return brief;
}

Style Session::message_style(const Statement& statement) const {
  constexpr std::size_t longest = 600;
  Style message = brief_style(statement, longest);
  message.shows_local_names = true;
  message.width = options_.message_width;
  return message;
}

std::string Session::excerpt(Span span, std::size_t limit) const {
  std::string repaired = unicode::repair(sources_.text(span).substr(0, 64 * limit));  // the span may split a character
  std::string_view text = repaired;
  std::string line;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size() && line.size() / 4 <= limit;) {
    std::string_view rest = text.substr(i);
    std::size_t start = i;
    char32_t c = unicode::next(text, i);
    if (in_string && c == '\\') unicode::next(text, i);
    in_string = in_string != (c == '"');
    if (!in_string && rest.starts_with("//")) i = std::min(text.find('\n', i), text.size());
    if (!in_string && rest.starts_with("/*")) i = std::min(text.find("*/", i + 1), text.size() - 2) + 2;
    if (in_string || (c != '/' && !unicode::is_space(c))) {
      line += text.substr(start, i - start);
    } else if (!line.ends_with(' ')) {
      line += ' ';
    }
  }
  return unicode::cut(line, limit);
}

std::string Session::budget_advice() const {
  return "raise the budget, as in --budget " +
         std::to_string(std::max<std::uint64_t>(std::min(options_.budget, UINT64_MAX / 10) * 10, default_budget));
}

Diagnostic Session::put_in_words(const Statement& s, const TypeError& error, std::size_t most_lines) {
  Printer printer(syntax_, message_style(s));
  auto source = [&](Span span) { return span.begin != 0 ? excerpt(span, 60) : ""; };
  Diagnostic problem = diagnose({search_, printer, source, most_lines}, error);
  if (problem.span.begin == 0) problem.span = s.span;
  if (error.undecided && error.growth.empty()) problem.hints.push_back(budget_advice());
  return problem;
}

std::vector<Name> Session::members_of(Context x) {
  std::vector<Name> labels;
  search_.within_budget([&] {
    for (const Facet& view : search_.views(x, x->variable)) {
      if (view.type->head_label != nullptr && !parts_of(view.type).empty()) labels.push_back(view.type->head_label);
    }
  });
  return labels;
}

std::vector<std::string> Session::why_not(const Statement& query) {
  constexpr std::size_t most_lines = 40;
  Diagnostic why = !query.malformed.empty() ? query.malformed[0] : put_in_words(query, *query.failure, most_lines);
  if (!why.message.empty()) why.notes.insert(why.notes.begin(), why.message);
  why.notes.insert(why.notes.end(), why.hints.begin(), why.hints.end());
  if (why.notes.empty()) why.notes.emplace_back("no rule relates these two types");
  return why.notes;
}

Reply Session::reply(const Statement& s, const RuntimeValue* value) {
  constexpr std::size_t longest_type = 10'000;
  constexpr std::size_t longest_judgement = 1000;
  constexpr std::array answers{"yes", "no", "undecided"};
  Reply r{s.kind, sources_.line(s.span), s.name != nullptr ? *s.name : ""};
  r.warnings = s.warnings;
  Printer printer(syntax_, brief_style(s, s.is_query() ? longest_judgement : longest_type));
  if (s.is_query()) {
    if (!s.answer) return r;
    r.answer = answers.at(static_cast<std::size_t>(*s.answer));
    r.judgement = s.left != nullptr ? printer.show(s.left) + " <: " : excerpt(s.term_span, longest_judgement) + " : ";
    for (Type middle : s.middles) r.judgement += printer.show(middle) + " <: ";
    r.judgement = (s.dynamic ? "dynamic " : "") + r.judgement + printer.show(s.type);
    r.text = r.answer + " " + r.judgement;
    if (s.answer == Answer::undecided) {
      r.text += "  // " + (s.failure->growth.empty() ? budget_advice() : "the goal keeps growing; `explain` shows how");
    }
    return r;
  }
  if (s.type != nullptr && !options_.unchecked) r.type = printer.show(s.definition != nullptr ? s.definition : s.type);
  if (value != nullptr) r.value = ValuePrinter(syntax_, engine()).show(*value);
  r.is_constant = value != nullptr && value->code == nullptr;
  if (s.kind == StatementKind::abbreviation) {
    std::string head = r.name;
    for (const Type& parameter : s.parameters)
      head += (&parameter == s.parameters.data() ? "[" : ", ") + printer.show(parameter);
    r.text = r.type.empty() ? "" : "type " + head + (s.parameters.empty() ? " = " : "] = ") + r.type;
  } else if (s.kind == StatementKind::assumption) {
    r.text = printer.show(
        [&] { syntax_.calculus.print_binding(printer, Binding(nullptr, s.variable, s.type, Origin::term)); });
  } else {
    r.text = (s.name != nullptr ? r.name : value != nullptr ? r.value : "_") + (r.type.empty() ? "" : " : " + r.type);
  }
  if (options_.width != 0 && !r.type.empty() && r.text.ends_with(r.type) && unicode::length(r.text) > options_.width) {
    Style narrow = brief_style(s, longest_type);
    narrow.width = options_.width;
    Printer lines(syntax_, narrow);
    std::string head = r.text.substr(0, r.text.size() - r.type.size());
    r.text = lines.show([&] { lines.verbatim(head).type(s.definition != nullptr ? s.definition : s.type); });
  }
  return r;
}

Diagnostic Session::placed(Diagnostic problem) const {
  constexpr std::size_t most_imports = 20;
  if (problem.place.file.empty()) problem.place = sources_.locate(problem.span);
  std::size_t end = problem.notes.size() + most_imports;
  for (Span at = sources_.imported_at(problem.span); at.begin != 0 && problem.notes.size() < end;
       at = sources_.imported_at(at)) {
    problem.notes.push_back(sources_.import_note(at));
  }
  return problem;
}

void Session::report(Diagnostic problem, Listener& listener) const { listener.diagnostic(placed(std::move(problem))); }

// The stages that stop at their first error throw it.
Status Session::guarded(Listener& listener, FunctionRef<void()> body) {
  std::optional<Diagnostic> problem;
  try {
    deep(body);
    return Status::success;
  } catch (Diagnostic& thrown) {
    problem = std::move(thrown);
  } catch (const Interrupted&) {
    problem = {Status::timeout, working_on_, "interrupted"};
  } catch (const OutOfWork&) {
    problem = {Status::timeout,
               working_on_,
               "timeout: over the limit on work, after " + std::to_string(options_.work.value_or(0)) +
                   " bindings and closures",
               {},
               {"it may take exponential time; if it is meant to, raise the limit with --work N"}};
  } catch (const stack::TooDeep&) {
    problem = {Status::bad_input,
               working_on_,
               "this goes too deep for the browser's stack",
               {},
               {"the machine runs any depth of recursion; the executables also check any depth of nesting"}};
  } catch (const std::bad_alloc&) {
    problem = {
        Status::bad_input, working_on_, "out of memory", {}, {"a smaller --fuel or --budget ends the work sooner"}};
  }
  report(*problem, listener);
  return problem->status;
}

}  // namespace f2dot
