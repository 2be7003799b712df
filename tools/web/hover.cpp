// The type of each name, read off the derivations.
#include "common/syntax/chain.hpp"
#include "tools/web/views.hpp"

namespace f2dot::web {
namespace {

class Hovers {
 public:
  Hovers(Session& session, const Offsets& offsets, const Statement& s)
      : session_(session), offsets_(offsets), statement_(s), text_(session.sources().text(s.span)) {}

  void add_to(Json& all) {
    if (statement_.name != nullptr && !statement_.is_hidden) {
      note(all, first_word(statement_.span, *statement_.name), session_.reply(statement_, nullptr).text);
    }
    if (statement_.proof == nullptr) return;
    for (Proof node : bottom_up({&statement_.proof, 1})) {
      if (node->term == nullptr || node->judgement == Judgement::lookup) continue;
      Span span = node->term->span;
      if (const auto* var = as<Var>(node->term)) {
        const Binding* binding = find(node->context, var->x);
        if (binding != nullptr && var->x->name != nullptr && text(span) == *var->x->name)
          name(all, span, var->x->name, binding->type, var->x);
      } else if (node->rule == &rule::Sub) {
        continue;
      } else if (Name label = label_of(node->term); label != nullptr && node->rule->trait == Rule::plain) {
        // A bare member has the span of its receiver, and any other follows it.
        Span receiver = receiver_of(node->term)->span;
        Span at = text(receiver) == *label && !text({receiver.end, span.end}).starts_with('.')
                      ? receiver
                      : first_word({receiver.end, span.end}, *label);
        name(all, at, label, argument_of(node->term) != nullptr ? node->premises[0]->type : node->type);
      } else if (node->judgement == Judgement::definition) {
        name(all, first_word(span, *node->type->head_label), node->type->head_label, node->type);
      }
      const Binding* bound = node->rule->trait == Rule::plain ? node->inner() : nullptr;
      // An encoded function's parameter is bound by its one method.
      if (node->premises.size() == 1 && node->premises[0]->judgement == Judgement::definition)
        bound = node->premises[0]->inner();
      if (bound != nullptr && bound->variable->name != nullptr && !is_type_variable(bound->variable)) {
        name(all, first_word(span, *bound->variable->name), bound->variable->name, bound->type);
        binders_.emplace(bound->variable, first_word(span, *bound->variable->name));
      }
    }
    add_definitions(all);
    add_inferences(all);
  }

 private:
  void add_definitions(Json& all) {
    for (auto [place, x] : uses_) {
      Span span = x->kind == Variable::Kind::global ? session_.statements().at(x->slot).span : find_or(binders_, x);
      if (span.begin == 0) continue;
      Place at = session_.sources().locate(span);
      all[place]["definition"] = {{"file", at.file}, {"line", at.line}, {"column", at.column}};
    }
  }

  // They go with the name that comes just before the arguments.
  void add_inferences(Json& all) {
    for (const elaborate::Inference& call : statement_.inferences) {
      Printer printer(session_.syntax(), session_.message_style(statement_));
      std::string found;
      for (const elaborate::Unknown& x : call.unknowns)
        found += (found.empty() ? "\ninferred: " : ", ") + *x.name + " = " + printer.show(x.solution);
      auto name = ends_.find(key(call.place));
      if (name != ends_.end()) all[name->second]["text"].get_ref<std::string&>() += found;
      ends_.erase(key(call.place));
    }
  }

  // Empty if the span is not within the statement, as in a proof that an earlier statement shares.
  [[nodiscard]] std::string_view text(Span span) const {
    bool is_within = statement_.span.begin <= span.begin && span.begin <= span.end && span.end <= statement_.span.end;
    return is_within ? text_.substr(span.begin - statement_.span.begin, span.end - span.begin) : "";
  }

  [[nodiscard]] Span first_word(Span within, const std::string& word) const {
    constexpr std::size_t furthest = 400;
    std::string_view all = text(within).substr(0, furthest);
    auto is_in_name = [&](std::size_t at) {
      return at < all.size() &&
             (std::isalnum(static_cast<unsigned char>(all[at])) != 0 || all[at] == '_' || all[at] == '\'');
    };
    for (std::size_t at = all.find(word); at != std::string_view::npos; at = all.find(word, at + 1)) {
      auto begin = static_cast<std::uint32_t>(within.begin + at);
      if (!is_in_name(at - 1) && !is_in_name(at + word.size()))
        return {begin, static_cast<std::uint32_t>(begin + word.size())};
    }
    return {};
  }

  void name(Json& all, Span span, Name name, Type type, const Variable* used = nullptr) {
    constexpr std::size_t width = 60;
    if (span.begin == 0 || type == nullptr || seen_.contains(key(span.begin))) return;
    Style style = session_.message_style(statement_);
    style.width = width;
    Printer printer(session_.syntax(), style);
    bool is_declaration = type->head_label == name && !is_selection(type);
    note(all, span, (is_declaration ? "" : *name + " : ") + printer.show(type));
    if (used != nullptr) uses_.emplace_back(all.size() - 1, used);
  }

  void note(Json& all, Span span, const std::string& text) {
    if (span.begin == 0 || !seen_.insert(key(span.begin)).second) return;
    ends_[key(span.end)] = all.size();
    all.push_back(offsets_.range(session_.sources(), span));
    all.back()["text"] = text;
  }

  Session& session_;
  const Offsets& offsets_;
  const Statement& statement_;
  std::string_view text_;
  Set<Key<1>> seen_;
  Map<Key<1>, std::size_t> ends_;  // the place in the list of the name that ends there
  Map<const Variable*, Span> binders_;
  std::vector<std::pair<std::size_t, const Variable*>> uses_;
};

}  // namespace

// The names in functions that call each other are in the derivation of their hidden module.
Json hover_view(Session& session, const Offsets& offsets) {
  Json all = Json::array();
  for (const Statement& s : session.statements()) {
    if (!s.is_imported) Hovers(session, offsets, s).add_to(all);
  }
  return all;
}

}  // namespace f2dot::web
