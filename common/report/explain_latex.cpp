#include "common/report/latex.hpp"
#include "common/report/outline.hpp"

namespace f2dot {
namespace {

constexpr std::size_t judgement_width = 60;

class Typesetter {
 public:
  explicit Typesetter(Outline& outline) : outline_(outline) {}

  // From the leaves up, premises become lemmas, the largest first, until each tree fits the page.
  void fit() {
    for (Proof proof : bottom_up({&outline_.statement.proof, 1})) {
      std::vector<Proof> by_size(proof->premises.begin(), proof->premises.end());
      std::ranges::stable_sort(by_size, std::less{}, [&](Proof p) { return sizes_[p].width * sizes_[p].height; });
      for (; by_size.size() > most_premises; by_size.pop_back()) outline_.make_lemma(by_size.back());
      for (; !measure(proof) && !by_size.empty(); by_size.pop_back()) outline_.make_lemma(by_size.back());
    }
  }

  latex::Box tree(Proof proof, Proof parent) {
    if (parent != nullptr && outline_.is_lemma(proof)) return latex::text(outline_.cite(proof), judgement_width);
    return infer(proof, parent, [&](Proof premise) { return tree(premise, proof); });
  }

 private:
  static constexpr std::size_t most_premises = 60;

  latex::Box infer(Proof proof, Proof parent, FunctionRef<latex::Box(Proof)> box_of) {
    std::vector<latex::Box> premises;
    for (Proof premise : proof->premises) premises.push_back(box_of(premise));
    if (std::size_t more = premises.size() - std::min(premises.size(), most_premises); more != 0) {
      premises.resize(most_premises);
      premises.push_back(latex::text("and " + std::to_string(more) + " more", judgement_width));
    }
    return latex::inference(proof->rule->name, premises,
                            latex::text(outline_.judgement(proof, parent), judgement_width));
  }

  // Whether it fits. A premise's conclusion may yet gain the binding that its parent adds, so that is allowed for.
  bool measure(Proof proof) {
    latex::Box box = infer(proof, nullptr, [&](Proof premise) {
      if (outline_.is_lemma(premise)) return latex::Box{"", std::string_view("Lemma 100000").size(), 1};
      latex::Box size = sizes_[premise];
      if (proof->inner == nullptr) return size;
      latex::Box line = latex::text(outline_.judgement(premise, proof), judgement_width);
      return latex::Box{"", std::max(size.width, line.width + premise->rule->name.size() + 1),
                        size.height + line.height};
    });
    sizes_[proof] = {"", box.width, box.height};
    return box.width <= latex::page_width && box.height <= latex::page_height / 2;
  }

  Outline& outline_;
  Map<Proof, latex::Box> sizes_;
};

}  // namespace

std::string explain_as_latex(Session& session, const std::vector<const Statement*>& statements,
                             const std::string& title) {
  std::string body;
  for (const Statement* s : statements) {
    Outline outline(session, *s, 110, true);
    body += latex::heading(outline.heading);
    if (s->proof != nullptr) {
      outline.cut(SIZE_MAX);
      Typesetter typesetter(outline);
      typesetter.fit();
      outline.each_tree([&](Proof root, const std::string& lemma) {
        if (!lemma.empty())
          body += latex::text(unicode::cut(lemma, 400), latex::page_width).markup + "\\par\\nopagebreak\\smallskip\n";
        body += "\\centerline{" + typesetter.tree(root, nullptr).markup + "}\\bigskip\n";
      });
    }
    for (const std::string& line : s->proof != nullptr ? outline.environments() : session.why_not(*s))
      body += latex::paragraph(line);
  }
  return latex::document(title, body);
}

}  // namespace f2dot
