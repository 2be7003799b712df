// A derivation as a paper would set it. Routine steps are folded, long types get names, and a tree that is too large
// for the page is cut into lemmas. A row of premises is never wrapped, since that would look like one more step.
#include "common/report/latex.hpp"
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

// The rules that only look something up, or pick a part of a type.
bool is_routine(std::string_view rule) {
  constexpr auto routine =
      std::to_array<std::string_view>({"Refl", "Trans", "Top", "Bot", "And11", "And12", "And2", "Or21", "Or22", "Var",
                                       "VarUnpack", "Sub", "TConst", "DMem"});
  return std::ranges::count(routine, rule) != 0;
}

class Typesetter {
 public:
  Typesetter(Outline& outline, bool all_steps, std::size_t width)
      : outline_(outline), all_steps_(all_steps), width_(width) {}

  // From the leaves up, premises become lemmas, the largest first, until each tree fits the page.
  void fit() {
    for (Proof proof : bottom_up({&outline_.root, 1})) {
      bool is_plain = is_routine(proof->rule->name) &&
                      std::ranges::all_of(proof->premises, [&](Proof p) { return folded_.contains(p); });
      if (is_plain && !all_steps_) folded_.insert(proof);
    }
    // If all of it is routine, that is what there is to see.
    if (folded_.contains(outline_.root)) folded_.clear();
    for (Proof proof : bottom_up({&outline_.root, 1})) {
      if (folded_.contains(proof)) continue;
      std::vector<Proof> by_size = shown_premises(proof);
      std::erase_if(by_size, [&](Proof p) { return folded_.contains(p); });
      std::ranges::stable_sort(by_size, std::less{}, [&](Proof p) { return sizes_[p].width * sizes_[p].height; });
      for (; !measure(proof) && !by_size.empty(); by_size.pop_back()) outline_.make_lemma(by_size.back());
    }
  }

  latex::Box tree(Proof proof, Proof parent) {
    if (parent != nullptr && folded_.contains(proof)) return latex::formula(outline_.judgement(proof, parent));
    if (parent != nullptr && outline_.is_lemma(proof)) return lemma(outline_.cite(proof));
    return infer(proof, parent, [&](Proof premise) { return tree(premise, proof); });
  }

 private:
  static constexpr std::size_t most_premises = 20;

  static latex::Box lemma(const std::string& name) { return {"\\mbox{" + name + "}", name.size()}; }

  std::vector<Proof> shown_premises(Proof proof) {
    std::vector<Proof> all(proof->premises.begin(), proof->premises.end());
    std::erase_if(all, [&](Proof p) { return folded_.contains(p) && p->rule == &rule::Refl; });
    all.resize(std::min(all.size(), most_premises));
    return all;
  }

  latex::Box infer(Proof proof, Proof parent, FunctionRef<latex::Box(Proof)> box_of) {
    std::vector<latex::Box> premises;
    for (Proof premise : shown_premises(proof)) premises.push_back(box_of(premise));
    if (proof->premises.size() > most_premises) {
      premises.push_back(lemma("and " + std::to_string(proof->premises.size() - most_premises) + " more"));
    }
    return latex::inference(proof->rule->name, premises, latex::formula(outline_.judgement(proof, parent)));
  }

  // Whether it fits. A premise's conclusion may gain the binding that its parent adds, so that is allowed for.
  bool measure(Proof proof) {
    latex::Box box = infer(proof, nullptr, [&](Proof premise) {
      if (outline_.is_lemma(premise) && !folded_.contains(premise)) return lemma("Lemma 100");
      std::size_t line = unicode::length(outline_.judgement(premise, proof));
      if (folded_.contains(premise)) return latex::Box{"", line};
      return latex::Box{"", std::max(sizes_[premise].width, line + premise->rule->name.size() + 2),
                        sizes_[premise].height};
    });
    sizes_[proof] = {"", box.width, box.height};
    return box.width <= width_ && box.height <= latex::page_height / 2;
  }

  Outline& outline_;
  bool all_steps_;
  std::size_t width_;
  Set<Proof> folded_;
  Map<Proof, latex::Box> sizes_;
};

}  // namespace

std::string explain_as_latex(Session& session, const std::vector<const Statement*>& statements, bool all_steps,
                             std::size_t width) {
  constexpr std::size_t longest = 400;
  std::size_t brief = std::clamp<std::size_t>(width * 2 / 5, 12, 30);  // two of these make a judgement
  std::string body;
  for (const Statement* s : statements) {
    Outline outline(session, *s, s->claim.dynamic ? 2 * brief : longest, true);
    outline.brief = outline.brief_terms = brief;
    outline.shows_context = true;
    body += latex::heading(outline.heading);
    if (s->proof == nullptr) {
      for (const std::string& line : session.why_not(*s)) body += latex::prose(line);
      continue;
    }
    for (const std::string& line : outline.pushback_steps()) body += latex::prose(line);
    outline.cut(SIZE_MAX);
    Typesetter typesetter(outline, all_steps, width);
    typesetter.fit();
    outline.each_tree([&](Proof root, const std::string& title) {
      // Each variable is shown where a rule binds it, so a lemma needs only its number.
      std::string label = title.empty() ? "" : "\\mbox{\\textbf{" + title.substr(0, title.find(',')) + "}}\\quad";
      latex::Box tree = typesetter.tree(root, nullptr);
      tree.markup.insert(0, label);
      body += (title.empty() ? "{\\centering\\lineskip=1.5ex\n" : "\\hskip 3em plus 1fil\n") + latex::fitted(tree);
    });
    body += "\\par}\\smallskip\n";
    for (const std::string& line : outline.inversion()) body += latex::prose(line);
    for (const std::string& line : outline.environments()) {
      body += latex::prose(line.starts_with("τ") || line.starts_with("Γ") ? "`" + line + "`" : line);
    }
  }
  return body;
}

}  // namespace f2dot
