#include "tools/f2dot/compare.hpp"

#include <unistd.h>

#include <filesystem>

#include "calculi/ladder.hpp"
#include "common/driver/commands.hpp"
#include "common/driver/console.hpp"
#include "common/report/json.hpp"

namespace f2dot {
namespace {

/// What one rung makes of one file.
struct Cell {
  const Calculus* rung;
  Status status = Status::success;
  Transcript heard = {};
  std::string derivations = {};  // in HTML

  /// The values and answers without their types, which is what rungs agree or differ on.
  [[nodiscard]] std::vector<std::string> answers() const {
    std::vector<std::string> all;
    for (const Reply& reply : heard.replies) all.push_back(reply.brief());
    if (status != Status::success || all.empty()) all.emplace_back(describe(status));
    return all;
  }
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> all;
    for (const Reply& reply : heard.replies) all.push_back(reply.text);
    return all;
  }
};

std::vector<Cell> run_everywhere(const Input& input, const Arguments& arguments) {
  constexpr std::size_t most_html = 200'000;
  std::vector<Cell> cells;
  for (const Calculus* rung : ladder()) {
    Cell& cell = cells.emplace_back(Cell{rung});
    Session session(*rung, arguments.options);
    cell.status = session.check(input.name, input.bytes, cell.heard);
    if (cell.status == Status::success) cell.status = session.run(cell.heard);
    if (arguments.format == Format::html) cell.derivations = explain_as_html(session, explainable(session));
    if (cell.derivations.size() > most_html)
      cell.derivations = "<p>These are too long for this page: <code>explain --format html</code> shows them.</p>";
  }
  return cells;
}

std::string as_json(const std::string& file, const std::vector<Cell>& cells) {
  std::string out;
  for (const Cell& cell : cells) {
    std::vector<std::string> errors;
    for (const Diagnostic& diagnostic : cell.heard.diagnostics) errors.push_back(to_json(diagnostic));
    JsonObject row;
    row.text("file", file).text("calculus", cell.rung->name).number("status", static_cast<int>(cell.status));
    out += row.texts("answers", cell.lines()).raw("diagnostics", "[" + join(errors, ", ") + "]").str() + "\n";
  }
  return out;
}

// The statements on which the rungs that run the file give different answers.
std::vector<bool> disputed(const std::vector<Cell>& cells) {
  std::vector<bool> differs;
  std::vector<std::string> first;
  for (const Cell& cell : cells) {
    std::vector<std::string> answers = cell.answers();
    for (std::size_t i = 0; i < cell.heard.replies.size(); ++i) {
      if (i == first.size()) first.push_back(answers[i]);
      differs.resize(first.size());
      differs[i] = differs[i] || first[i] != answers[i];
    }
  }
  return differs;
}

// One line for each group of rungs that agree, with the answers first. Under it go its error or its disputed answers.
std::string as_text(const std::string& file, const std::vector<Cell>& cells) {
  struct Group {
    const Cell* first;
    std::string answers, rungs;
  };
  std::vector<Group> groups;
  std::size_t width = 0;
  for (const Cell& cell : cells) {
    auto group = std::ranges::find(groups, cell.answers(), [](const Group& g) { return g.first->answers(); });
    if (group == groups.end()) group = groups.insert(group, {&cell, unicode::cut(join(cell.answers(), " "), 60), ""});
    group->rungs += " " + std::string(cell.rung->name);
    width = std::max(width, unicode::length(group->answers));
  }
  bool colour = console::has_colour(STDOUT_FILENO);
  std::vector<bool> differs = disputed(cells);
  std::string out = file + "\n";
  for (const auto& [cell, answers, rungs] : groups) {
    const char* paint = cell->status == Status::success   ? "\x1b[1;32m"
                        : cell->status == Status::outside ? "\x1b[2m"
                                                          : "\x1b[1;31m";
    out += "  " + (colour ? paint + answers + "\x1b[0m" : answers);
    out += std::string(width - unicode::length(answers) + 1, ' ') + rungs + "\n";
    auto detail = [&](std::size_t line, const std::string& text) {
      out += "      line " + std::to_string(line) + ": " + unicode::cut(text, 110) + "\n";
    };
    for (std::size_t i = 0; i < cell->heard.replies.size(); ++i) {
      if (differs[i]) detail(cell->heard.replies[i].line, cell->heard.replies[i].text);
    }
    if (cell->status != Status::success && cell->status != Status::outside)
      detail(cell->heard.diagnostics[0].place.line, cell->heard.diagnostics[0].message);
  }
  return out;
}

// Details that share a name close each other, so one panel is open at a time.
std::string as_html(const Input& input, const std::vector<Cell>& cells) {
  auto opening = [](const std::string& summary, const std::string& title, const std::string& content) {
    return "<details name=cell><summary>" + html_escape(summary) + "</summary><div class=panel><h2>" +
           html_escape(title) + "</h2>" + content + "</div></details>";
  };
  std::string file = unicode::repair(input.name);
  std::string source = cells[0].status != Status::bad_input ? unicode::cut(decode(file, input.bytes), 20'000) : "";
  std::string out = "<tr><td>" + opening(file, file, "<pre>" + html_escape(source) + "</pre>") + "</td>\n";
  for (const Cell& cell : cells) {
    std::string text = join(cell.lines(), "\n") + (cell.lines().empty() ? "" : "\n");
    for (const Diagnostic& diagnostic : cell.heard.diagnostics) text += render(diagnostic, false);
    std::string content = "<pre>" + html_escape(unicode::repair(text)) + "</pre>";
    if (!cell.derivations.empty())
      content += "<details><summary>Derivations (click to open)</summary>" + cell.derivations + "</details>";
    std::string kind = cell.status == Status::success ? "ok" : cell.status == Status::outside ? "outside" : "failed";
    out += "<td class=" + kind + ">" +
           opening(unicode::cut(join(cell.answers(), " "), 60), file + " in " + std::string(cell.rung->name), content) +
           "</td>\n";
  }
  return out + "</tr>\n";
}

std::vector<std::string> files_among(const std::vector<std::string>& operands) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  for (const std::string& operand : operands) {
    std::error_code error;
    if (!fs::is_directory(operand, error)) {
      files.push_back(operand);
      continue;
    }
    std::vector<std::string> found;
    for (fs::recursive_directory_iterator at(operand, error), end; !error && at != end; at.increment(error)) {
      if (std::error_code ignored; at->path().extension() == ".f2d" && !at->is_directory(ignored))
        found.push_back(at->path());
    }
    if (error || found.empty()) {
      throw Diagnostic{Status::bad_input,
                       {},
                       error ? "cannot read this folder: " + error.message() : "this folder has no .f2d file",
                       {},
                       {},
                       {.file = operand}};
    }
    std::ranges::sort(found);
    files.insert(files.end(), found.begin(), found.end());
  }
  return files;
}

}  // namespace

Status compare(const Arguments& arguments) {
  if (arguments.format == Format::latex) wrong_usage("--format is text or html here");
  if (arguments.operands.empty() && !arguments.text) wrong_usage("`compare` needs files or folders");
  bool json = arguments.json || arguments.format == Format::json;
  bool html = !json && arguments.format == Format::html;
  std::string rows;
  auto show = [&](const Input& input) {
    std::vector<Cell> cells = run_everywhere(input, arguments);
    if (html) return void(rows += as_html(input, cells));
    console::out(json ? as_json(input.name, cells) : as_text(input.name, cells));
  };
  Status status = Status::success;
  if (arguments.text) show({"<text>", *arguments.text});
  for (const std::string& file : files_among(arguments.operands)) {
    try {
      show({file == "-" ? "<stdin>" : file, console::read(file, source_limit)});
    } catch (const Diagnostic& unreadable) {
      console::Reporter(false, false).diagnostic(unreadable);
      status = unreadable.status;
    }
  }
  if (html) {
    std::string head;
    for (const Calculus* rung : ladder()) {
      // A long name may break before what it adds to the name of the rung below.
      std::string name(rung->name);
      for (auto lower = ladder().rbegin(); lower != ladder().rend(); ++lower) {
        if (*lower != rung && (*lower)->name.size() > 4 && rung->name.starts_with((*lower)->name))
          name.insert((*lower)->name.size(), "<wbr>");
      }
      head += "<th>" + name + "</th>";
    }
    console::out(html_page("Programs against rungs",
                           "<p>Click a program for its text, or a cell for its result, errors and derivations.</p>\n"
                           "<table>\n<thead><tr><th>program</th>" +
                               head + "</tr></thead>\n" + rows + "</table>\n"));
  }
  return status;
}

}  // namespace f2dot
