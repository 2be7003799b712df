// One page with no script and nothing to fetch: folding is <details>.
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

constexpr std::string_view style_sheet = R"(
:root { color-scheme: light dark; --line: #8885; --rule: #2468c4; }
body { font: 15px/1.5 system-ui, sans-serif; margin: 2em auto; padding: 0 1.5em; max-width: 80em; }
h1 { font-size: 1.3em; } h2, h3 { font: 600 14px/1.5 ui-monospace, monospace; margin: 1.6em 0 .4em; }
h3 { font-weight: 400; font-style: italic; }
pre, .node, .why { font: 13px/1.6 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; }
.node .node { margin-left: .3em; padding-left: .9em; border-left: 1px solid var(--line); }
div.node { text-indent: 2.2em hanging; } div.node > :first-child { margin-left: 1.1em; }
.node > summary { text-indent: 2.2em hanging; } summary { cursor: pointer; } summary:hover { background: #8882; }
.rule { color: var(--rule); font-weight: 600; margin-right: .7em; } .why { margin: 0 0 0 1em; }
table { border-collapse: collapse; width: 100%; table-layout: fixed; }
th, td { border: 1px solid var(--line); padding: .2em .4em; font-size: 12px; text-align: left; overflow-wrap: anywhere; }
thead th { position: sticky; top: 0; background: Canvas; vertical-align: bottom; } thead th:first-child { width: 19em; }
td summary { list-style: none; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
td .node summary { list-style: revert; white-space: pre-wrap; }
.ok { background: #2a42; } .denied { background: #fb04; } .outside { color: #888; } .failed { background: #e333; }
td > details[open] > summary { font-weight: 700; outline: 2px solid var(--rule); }
.panel { position: fixed; inset: auto 0 0; max-height: 50vh; overflow: auto; padding: .5em 2em; background: Canvas;
  color: CanvasText; border-top: 2px solid var(--rule); z-index: 1; }
body:has(.panel) { padding-bottom: 52vh; }
)";

class TreeWriter {
 public:
  TreeWriter(std::string& out, Outline& outline) : out_(out), outline_(outline) {}

  void tree(Proof proof, Proof parent, std::size_t depth) {
    constexpr std::size_t open_levels = 3;
    bool is_cited = parent != nullptr && outline_.is_lemma(proof);
    std::string line = "<span class=rule>" + (is_cited ? outline_.cite(proof) : std::string(proof->rule->name)) +
                       "</span>" + html_escape(outline_.judgement(proof, parent));
    if (is_cited || proof->premises.empty()) {
      out_ += "<div class=node>" + line + "</div>";
      return;
    }
    out_ += (depth < open_levels ? "<details class=node open><summary>" : "<details class=node><summary>") + line +
            "</summary>";
    for (Proof premise : proof->premises) tree(premise, proof, depth + 1);
    out_ += "</details>";
  }

 private:
  std::string& out_;
  Outline& outline_;
};

}  // namespace

std::string html_escape(std::string_view text) {
  std::string out;
  for (char c : text) {
    out += c == '<'    ? "&lt;"
           : c == '>'  ? "&gt;"
           : c == '&'  ? "&amp;"
           : c == '"'  ? "&quot;"
           : c == '\0' ? "?"
                       : std::string(1, c);
  }
  return out;
}

std::string html_page(const std::string& title, const std::string& body) {
  return "<!DOCTYPE html>\n<html lang=en>\n<head>\n<meta charset=utf-8>\n<meta name=viewport "
         "content=\"width=device-width\">\n<title>" +
         html_escape(title) + "</title>\n<style>" + std::string(style_sheet) + "</style>\n</head>\n<body>\n<h1>" +
         html_escape(title) + "</h1>\n" + body + "</body>\n</html>\n";
}

std::string explain_as_html(Session& session, const std::vector<const Statement*>& statements) {
  std::string out;
  for (const Statement* s : statements) {
    Outline outline(session, *s, 600, true, 90);
    out += "<h2>" + html_escape(outline.heading) + "</h2>\n";
    auto say = [&](const std::vector<std::string>& lines) {
      for (const std::string& line : lines) out += "<p class=why>" + html_escape(line) + "</p>\n";
    };
    if (s->proof != nullptr) {
      say(outline.pushback_steps());
      outline.cut(60);
      outline.each_tree([&](Proof root, const std::string& title) {
        if (!title.empty()) out += "<h3>" + html_escape(title) + "</h3>\n";
        TreeWriter(out, outline).tree(root, nullptr, 0);
        out += "\n";
      });
    }
    say(outline.inversion());
    say(s->proof != nullptr ? outline.environments() : session.why_not(*s));
  }
  return out;
}

}  // namespace f2dot
