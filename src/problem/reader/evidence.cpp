#include "problem/reader/evidence.hpp"

#include "problem/reader/fitting.hpp"

namespace rasterscope {
namespace {

// The weights of the kinds of evidence. Only their order, and that of their sums, matters.
constexpr int for_owner = 20;
constexpr int for_label = 16;
constexpr int for_verb = 14;
constexpr int for_last_noun = 12;
constexpr int for_last_hint = 8;
constexpr int for_earlier_word = 4;

/// What the nouns and hints among `mentions` say for a given. Those of givens that `fit` the clause compete.
int weight_in(const std::vector<Mention>& mentions, const Given& given,
              const std::vector<const Given*>& fit) {
    const auto last_of = [&](Cue::Kind kind) {
        return std::find_if(mentions.rbegin(), mentions.rend(), [&](const Mention& mention) {
            return std::any_of(fit.begin(), fit.end(),
                               [&](const Given* one) { return mention.cue(*one, kind) != nullptr; });
        });
    };
    const auto noun = last_of(Cue::Kind::noun);
    if (noun != mentions.rend() && noun->cue(given, Cue::Kind::noun) != nullptr)
        return for_last_noun;
    if (const auto hint = last_of(Cue::Kind::hint);
        hint != mentions.rend() && hint->cue(given, Cue::Kind::hint) != nullptr)
        return noun == mentions.rend() ? for_last_hint : for_earlier_word;
    // A part that is no label here, as in "top left (0, 9)", still says whose the numbers are.
    return std::any_of(mentions.begin(), mentions.end(),
                       [&](const Mention& mention) {
                           const Cue* part = mention.cue(given, Cue::Kind::part);
                           return mention.cue(given, Cue::Kind::noun) != nullptr ||
                                  mention.cue(given, Cue::Kind::hint) != nullptr ||
                                  (part != nullptr && given.kind == Given::Kind::rectangle &&
                                   !part->part->is_either);
                       })
               ? for_earlier_word
               : 0;
}

/// No word that follows the numbers may be left over: "90° to the right" is no angle and no move.
bool suits_words_after(const Clause& clause, const Given& given) {
    return std::all_of(clause.after.begin(), clause.after.end(), [&](const Mention& mention) {
        return (!mention.has(Cue::Kind::part) && !mention.has(Cue::Kind::unit)) ||
               std::any_of(mention.cues.begin(), mention.cues.end(),
                           [&](const Cue& cue) { return cue.given == &given; });
    });
}

/// Numbers that are said to be x's, or y's, are no point.
bool has_axis(const Clause& clause) {
    const auto is_axis = [](const Mention& mention) {
        return std::any_of(mention.cues.begin(), mention.cues.end(),
                           [](const Cue& cue) { return cue.part != nullptr && cue.part->is_either; });
    };
    return !clause.before.empty() && is_axis(clause.before.back()) &&
           std::count_if(clause.before.begin(), clause.before.end(), is_axis) == 1 &&
           clause.before.back().tokens.end + 3 >= clause.tokens().first;
}

bool is_named_after(const Clause& clause, const Given& given) {
    return std::any_of(clause.after.begin(), clause.after.end(), [&](const Mention& mention) {
        return std::any_of(mention.cues.begin(), mention.cues.end(), [&](const Cue& cue) {
            return cue.given == &given && cue.kind != Cue::Kind::part;
        });
    });
}

} // namespace

std::vector<Choice> choices_for(const Clause& clause, const std::vector<const Given*>& givens,
                                const Tokens& tokens) {
    std::vector<const Given*> fit = givens;
    for (std::size_t i = clause.tokens().first; i < clause.tokens().end; ++i)
        std::erase_if(fit, [&](const Given* given) {
            return tokens[i].tangled || (tokens[i].rounded && !given->takes_fractions);
        });
    std::erase_if(fit, [&](const Given* given) {
        return !could_hold(*given, clause) || !suits_words_after(clause, *given) ||
               (has_axis(clause) && parts_for(clause, *given).empty());
    });

    std::vector<Choice> named;
    std::vector<Choice> spoken_of;
    std::vector<Choice> others;
    for (std::size_t i = 0; i < givens.size(); ++i) {
        const Given& given = *givens[i];
        if (std::find(fit.begin(), fit.end(), &given) == fit.end())
            continue;
        const bool is_verbs = clause.verb && clause.verb->cue(given, Cue::Kind::verb) != nullptr;
        const int owner = weight_in(clause.owners, given, fit);
        const int naming = (parts_for(clause, given).empty() ? 0 : for_label) +
                           (is_named_after(clause, given) ? for_label : 0);
        const int words = weight_in(clause.before, given, fit) + (owner > 0 ? for_owner + owner : 0) +
                          (is_verbs && clause.follows_verb ? for_verb : 0);
        const bool is_lone = clause.atoms.front().numbers.size() == 1;
        if (naming > 0)
            named.push_back({i, naming + words + (is_verbs ? for_earlier_word : 0)});
        else if (words > 0)
            spoken_of.push_back({i, words});
        // Points that follow a verb may be what it acts on: "translate (3, 5) by (2, 1)".
        if (naming == 0 && words == 0 && i == 0 && !is_lone && clause.follows_verb &&
            !tokens[clause.tokens().first - 1].is("by"))
            spoken_of.push_back({i, 0});
        if (given.instead_of.empty() && (clause.is_bare || !is_lone))
            others.push_back({i, 0});
    }
    const bool is_spoken_of =
        std::any_of(spoken_of.begin(), spoken_of.end(), [](const Choice& one) { return one.evidence > 0; });
    return !named.empty() ? named : is_spoken_of ? spoken_of : others;
}

} // namespace rasterscope
