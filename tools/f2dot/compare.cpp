#include "tools/f2dot/compare.hpp"

#include <unistd.h>
#include <sstream>

#include "calculi/ladder.hpp"
#include "common/driver/commands.hpp"
#include "common/driver/console.hpp"
#include "common/report/comparison.hpp"
#include "common/report/json.hpp"
#include "tools/f2dot/choice.hpp"
#include "tools/f2dot/files.hpp"

namespace f2dot {
namespace {

std::string as_json(const std::string& file, const std::vector<RungResult>& cells) {
  std::string out;
  for (const RungResult& cell : cells) {
    std::vector<std::string> errors;
    for (const Diagnostic& diagnostic : cell.heard.diagnostics) errors.push_back(to_json(diagnostic));
    JsonObject row;
    row.text("file", file).text("calculus", cell.rung->name).number("status", static_cast<int>(cell.status));
    out += row.texts("answers", cell.lines()).raw("diagnostics", "[" + join(errors, ", ") + "]").str() + "\n";
  }
  return out;
}

// Details that share a name close each other, so one panel is open at a time.
std::string as_html(const Input& input, const std::vector<RungResult>& cells) {
  auto opening = [](const std::string& summary, const std::string& title, const std::string& content) {
    return "<details name=cell><summary>" + html_escape(summary) + "</summary><div class=panel><h2>" +
           html_escape(title) + "</h2>" + content + "</div></details>";
  };
  std::string file = unicode::repair(input.name);
  std::string source = cells[0].status != Status::bad_input ? unicode::cut(decode(file, input.bytes), 20'000) : "";
  std::string out = "<tr><td>" + opening(file, file, "<pre>" + html_escape(source) + "</pre>") + "</td>\n";
  for (const RungResult& cell : cells) {
    std::string text = join(cell.lines(), "\n") + (cell.lines().empty() ? "" : "\n");
    for (const Diagnostic& diagnostic : cell.heard.diagnostics) text += render(diagnostic, false);
    std::string content = "<pre>" + html_escape(unicode::repair(text)) + "</pre>";
    if (!cell.derivations.empty())
      content += "<details><summary>Derivations (click to open)</summary>" + cell.derivations + "</details>";
    bool is_denied = std::ranges::any_of(
        cell.heard.replies, [](const Reply& reply) { return !reply.answer.empty() && reply.answer != "yes"; });
    std::string kind = cell.status == Status::outside   ? "outside"
                       : cell.status != Status::success ? "failed"
                       : is_denied                      ? "denied"
                                                        : "ok";
    out += "<td class=" + kind + ">" +
           opening(unicode::cut(join(cell.answers(), " "), 60), file + " in " + std::string(cell.rung->name), content) +
           "</td>\n";
  }
  return out + "</tr>\n";
}

Ladder chosen_rungs(const Arguments& arguments) {
  if (!arguments.rungs) return arguments.all ? all_rungs() : ladder();
  Ladder rungs;
  std::istringstream names(*arguments.rungs + ",");
  for (std::string name; std::getline(names, name, ',');) {
    const Calculus* rung = &rung_named(name);
    if (std::ranges::count(rungs, rung) == 0) rungs.push_back(rung);
  }
  return rungs;
}

}  // namespace

Status compare(const Arguments& arguments) {
  if (arguments.format == Format::latex) wrong_usage("--format is text or html here");
  if (arguments.operands.empty() && !arguments.text) wrong_usage("`compare` needs files or folders");
  bool json = arguments.json || arguments.format == Format::json;
  bool html = !json && arguments.format == Format::html;
  Ladder rungs = chosen_rungs(arguments);
  std::string rows;
  auto show = [&](const Input& input) {
    std::vector<RungResult> cells = run_everywhere(rungs, input.name, input.bytes, arguments.options, html);
    if (html) return void(rows += as_html(input, cells));
    console::out(json ? as_json(input.name, cells)
                      : input.name + "\n" + compare_as_text(cells, console::has_colour(STDOUT_FILENO)));
  };
  Status status = Status::success;
  if (arguments.text) show({"<text>", *arguments.text});
  for (const std::string& file : files_among(arguments.operands)) {
    try {
      show({file == "-" ? "<stdin>" : file, console::read(file, source_limit)});
    } catch (const Diagnostic& unreadable) {
      console::Reporter(arguments.json, false).diagnostic(unreadable);
      status = unreadable.status;
    }
  }
  if (html) {
    std::string head;
    for (const Calculus* rung : rungs) {
      // A long name may break before what it adds to the name of the rung below.
      std::string name(rung->name);
      for (auto lower = ladder().rbegin(); lower != ladder().rend(); ++lower) {
        if (*lower != rung && (*lower)->name.size() > 4 && rung->name.starts_with((*lower)->name))
          name.insert((*lower)->name.size(), "<wbr>");
      }
      head += "<th>" + name + "</th>";
    }
    console::out(html_page("Programs against rungs",
                           "<p>Click a program for its text, or a cell for its result, errors and derivations. "
                           "<span class=ok>Green</span> runs, and every query is yes; <span class=denied>amber</span> "
                           "runs, and some query is not; <span class=failed>red</span> fails.</p>\n"
                           "<table>\n<thead><tr><th>program</th>" +
                               head + "</tr></thead>\n" + rows + "</table>\n"));
  }
  return status;
}

}  // namespace f2dot
