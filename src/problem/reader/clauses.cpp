#include "problem/reader/clauses.hpp"

#include "problem/description.hpp"
#include "problem/reader/atoms.hpp"

namespace rasterscope {
namespace {

using CueKind = Cue::Kind;

constexpr std::string_view sentence_ends = ".|;|?|!";
constexpr std::string_view joiners = ",|and|&|to|-|→|(|)|[|]|'|the";
constexpr std::string_view length_units = "unit|units|pixel|pixels|px|cm|mm|m|cms";
/// Words that may stand between a name and its value.
constexpr std::string_view light_words =
    "=|:|,|(|)|[|]|-|'|→|<|&|the|a|an|its|their|of|is|are|be|being|as|at|to|by|and|in|with|from|between|"
    "equal|equals|"
    "given|value|length|respectively|range|varies|goes|extent|extends|limits|vertex|vertices|then|next|last|"
    "finally|ie|corner|corners|point|"
    "coordinate|coordinates|edge|boundary|side|axis|"
    "direction|circle|ellipse|whose|using|use|located|lies|ranges|runs|factor|factors|for|unit|units|pixel|"
    "pixels|along";

bool is_light(const Token& token) {
    return token.taken || token.is(light_words);
}

/// CO2 or K3.
bool is_code(const Token& token) {
    return token.kind == Token::Kind::word && token.written != token.key &&
           std::isdigit(static_cast<unsigned char>(token.key.back())) != 0;
}

class ClauseReader {
public:
    ClauseReader(const Tokens& tokens, const std::vector<Mention>& mentions)
        : tokens_(tokens), mentions_(mentions), atoms_(atoms_in(tokens, mentions)),
          mention_at_(tokens.size()), in_atom_(tokens.size()), owners_(atoms_.size()) {
        for (const Atom& atom : atoms_)
            for (std::size_t i = atom.tokens.first; i < atom.tokens.end; ++i)
                in_atom_[i] = true;
        for (const Mention& mention : mentions)
            for (std::size_t i = mention.tokens.first;
                 i < mention.tokens.end && !in_atom_[mention.tokens.first]; ++i)
                mention_at_[i] = &mention;
    }

    std::vector<Clause> run() {
        for (const Reference& reference : references_in(tokens_, atoms_))
            follow(reference);
        std::size_t gap = 0;
        for (std::size_t first = 0, end = 1; first < atoms_.size(); first = end++) {
            while (end < atoms_.size() && continues(end))
                ++end;
            Clause clause{{atoms_.begin() + static_cast<std::ptrdiff_t>(first),
                           atoms_.begin() + static_cast<std::ptrdiff_t>(end)}};
            clause.owners = owners_[first];
            clause.is_size = end == first + 2 && is_times(first + 1);

            read_before(clause, gap);
            const std::size_t next = read_after(clause);
            // "Two" may only count the corners, but "two units left" is a value.
            clause.may_be_label =
                end == first + 1 && may_be_label(atoms_[first]) &&
                !tokens_[clause.tokens().end].is("unit|units") &&
                std::none_of(clause.after.begin(), clause.after.end(), [&](const Mention& mention) {
                    return mention.has(CueKind::unit) ||
                           (mention.has(CueKind::part) && mention.tokens.size() == 1 &&
                            tokens_[clause.tokens().first].spelt && !leads_to_value(mention));
                });
            const std::size_t start = clause.tokens().first;
            clause.atoms.front().is_start =
                speaks_of_start(std::max(gap, start - std::min<std::size_t>(start, 5)), start) ||
                speaks_of_start(clause.tokens().end, next);
            find_ends(clause, std::max(gap, start - std::min<std::size_t>(start, 4)));
            for (std::size_t i = gap; i <= next; ++i)
                clause.is_sequel =
                    clause.is_sequel ||
                    tokens_[i].is(i < start ? "then|again|further|another|followed|next" : "again|more");
            // The words before "two" are also those before the corners that it counts.
            if (!clause.may_be_label || clause.count() > 1)
                gap = next;
            add(std::move(clause));
        }
        append(clauses_, pointed_at_);
        return std::move(clauses_);
    }

private:
    const Mention* mention_at(std::size_t place) const {
        return place < tokens_.size() ? mention_at_[place] : nullptr;
    }
    bool in_atom(std::size_t place) const { return place < tokens_.size() && in_atom_[place]; }

    bool speaks_of_start(std::size_t first, std::size_t end) const {
        for (std::size_t i = first; i < end; ++i)
            if (tokens_[i].is("from|start|starts|starting|begins|beginning|initial|source"))
                return true;
        return false;
    }

    /// "Starts at A", "ends at B", "from A to B", "the end points A and B" and "A and B as the ends".
    void find_ends(Clause& clause, std::size_t from) const {
        bool names_end = false;
        for (std::size_t i = from; i < clause.tokens().first; ++i)
            names_end = names_end || tokens_[i].is("end|ends|ending|endpoint|endpoints|last|final|finishes|"
                                                   "anchor|anchors|between");
        std::vector<Atom>& atoms = clause.atoms;
        const bool spans = atoms.size() == 2 && (names_end || tokens_[atoms[1].tokens.first - 1].is("to"));
        if (spans || (atoms.size() == 1 && speaks_of_start(from, clause.tokens().first)))
            atoms.front().end = -1;
        if (spans || (atoms.size() == 1 && names_end))
            atoms.back().end = 1;
        const std::size_t next = clause.tokens().end;
        if (atoms.size() >= 2 && tokens_[next].is("as|are") &&
            tokens_[next + (tokens_[next + 1].is("the|its") ? 2 : 1)].is("end|ends|endpoints"))
            std::tie(atoms.end()[-2].end, atoms.back().end) = std::pair(-1, 1);
    }

    /// "The line AB" says whose A and B are, and "about A" is one more use of that point.
    void follow(const Reference& reference) {
        std::vector<Mention> nearby;
        for (std::size_t i = reference.token;
             i-- > 0 && i + 6 > reference.token && !in_atom(i) && !tokens_[i].is(sentence_ends);)
            if (const Mention* mention = mention_at(i); mention != nullptr && mention->tokens.first == i)
                nearby.insert(nearby.begin(), *mention);
            else if (mention == nullptr && tokens_[i].written != tokens_[i].key &&
                     tokens_[i].key.size() > 1 && !nearby.empty())
                break;
        const auto wants_one_point = [](const Mention& mention) {
            return std::any_of(mention.cues.begin(), mention.cues.end(), [](const Cue& cue) {
                return cue.kind == CueKind::noun && cue.given->capacity() == 2 && !cue.given->usual.empty();
            });
        };
        if (reference.atoms.size() == 1 && std::any_of(nearby.begin(), nearby.end(), wants_one_point)) {
            pointed_at_.push_back({.atoms = {atoms_[reference.atoms.front()]}, .before = nearby});
            return;
        }
        for (const std::size_t atom : reference.atoms)
            if (atoms_[atom].rank == 0) {
                atoms_[atom].rank = ++ranks_;
                owners_[atom] = nearby;
            }
    }

    bool may_be_label(const Atom& atom) const {
        const std::size_t first = atom.tokens.first;
        const Token& next = tokens_[atom.tokens.end];
        if (atom.numbers.size() > 1)
            return tokens_[first].is("origin");
        if (tokens_[first].spelt && tokens_[first].is("half|twice|double|thrice|triple"))
            return false;
        if (tokens_[first].spelt)
            return next.kind == Token::Kind::word || next.is("-");
        if (tokens_[first].is("(|["))
            return first == 0 || next.is(sentence_ends) || next.taken || tokens_[first - 1].is(sentence_ends);
        // Some papers set the marks in the margin, after the last full stop or before such codes as CO2.
        std::size_t end = atom.tokens.end;
        const bool has_code = is_code(tokens_[end]);
        while (tokens_[end].taken || is_code(tokens_[end]))
            ++end;
        if (end == tokens_.size() && first > 0 && tokens_[first].spaced &&
            (tokens_[first - 1].is(".|?") || has_code))
            return true;
        return (first == 0 || (tokens_[first - 1].is(".|?|]") && tokens_[first].spaced)) &&
               next.kind == Token::Kind::word && next.written != next.key;
    }

    /// The x of "8 x 6" joins an atom to the one before it, but that of "y 6, x 8" names it.
    bool is_times(std::size_t index) const {
        const Stretch own = atoms_[index].tokens;
        return tokens_[own.first - 1].is("x|by") && atoms_[index].numbers.size() == 1 &&
               atoms_[index - 1].tokens.end + 1 == own.first && !tokens_[own.end].is("°|deg|degrees");
    }

    /// Whether an atom only goes on with the list that the one before it is in.
    bool continues(std::size_t index) const {
        const Atom& last = atoms_[index - 1];
        const Atom& atom = atoms_[index];
        const auto first_owner = [&](std::size_t i) {
            return owners_[i].empty() ? 0 : owners_[i].front().tokens.end;
        };
        if (last.numbers.size() != atom.numbers.size() || tokens_[atom.tokens.end].is("<") ||
            first_owner(index) != first_owner(index - 1) || last.name.empty() != atom.name.empty() ||
            (atom.numbers.size() == 1 && (may_be_label(last) || may_be_label(atom))))
            return false;
        for (std::size_t i = last.tokens.end; i < atom.tokens.first; ++i) {
            const Token& token = tokens_[i];
            const bool is_unit = mention_at(i) != nullptr && mention_at(i)->has(CueKind::unit) &&
                                 tokens_[i + 1].is("to|and|,");
            if (!is_unit && !is_times(index) && !token.is(joiners))
                return false;
        }
        return true;
    }

    void read_before(Clause& clause, std::size_t gap) const {
        const std::size_t first = clause.tokens().first;
        bool is_tight = true;
        bool has_by = false;
        std::size_t words = 0;
        for (std::size_t i = first; i-- > gap && !clause.starts_sentence;) {
            const Mention* mention = mention_at(i);
            clause.starts_sentence = tokens_[i].is(sentence_ends);
            has_by = has_by || (is_tight && tokens_[i].is("by|through|thru"));
            if (mention == nullptr) {
                is_tight = is_tight && (is_light(tokens_[i]) || tokens_[i].is(";"));
                words += is_light(tokens_[i]) ? 0 : 1;
            } else if (mention->tokens.first == i) {
                // A lone number is only known by words that are near it.
                if (words <= 2 || clause.atoms.front().numbers.size() > 1)
                    clause.before.insert(clause.before.begin(), *mention);
                if (mention->has(CueKind::part) && (is_tight || (words <= 1 && tokens_[i].key.size() > 2)))
                    clause.labels.insert(clause.labels.begin(), *mention);
                has_by = has_by || (is_tight && mention->has(CueKind::verb) && clause.before.size() == 1 &&
                                    !tokens_[clause.tokens().end].is("by"));
            }
        }
        clause.follows_verb = has_by;
        clause.is_joined = is_tight;
        clause.labels_are_equal =
            clause.labels.size() > 1 && tokens_[clause.labels[clause.labels.size() - 2].tokens.end].is("=");
        for (const Mention& mention : mentions_)
            if (mention.tokens.end <= first && mention.has(CueKind::verb))
                clause.verb = mention;
        const auto is_quiet = [&](std::size_t i) {
            return is_light(tokens_[i]) || in_atom(i) || tokens_[i].is(sentence_ends);
        };
        clause.is_bare = is_quiet(first - 1) && (!tokens_[first - 1].is("=|is|of") || is_quiet(first - 2)) &&
                         is_quiet(clause.tokens().end);
    }

    /// Whether a value follows the mention, so that it looks forward and not back.
    bool leads_to_value(const Mention& mention) const {
        std::size_t i = mention.tokens.end;
        while (mention_at(i) == nullptr && !in_atom(i) && tokens_[i].is("=|:|of|is|at|equal|to|by|-|as"))
            ++i;
        return in_atom(i);
    }

    /// The y of "3 in x and y", but not that of "3 in x and y by 2".
    bool is_second_axis(const Clause& clause, std::size_t place) const {
        return clause.count() == 1 && tokens_[place].is("x|y|z") && tokens_[place - 2].is("x|y|z") &&
               mention_at(place) != nullptr && !leads_to_value(*mention_at(place));
    }

    /// Reads "as the centre", "degrees", "units to the left", "in x" and "≤ x". Returns where the words of
    /// the next clause start.
    std::size_t read_after(Clause& clause) const {
        const bool is_lone = clause.atoms.front().numbers.size() == 1;
        std::size_t end = clause.tokens().end;
        for (std::size_t i = end;; i = end) {
            i += is_lone && tokens_[i].is("-") ? 1 : 0;
            i += is_lone && tokens_[i].is(length_units) ? 1 : 0;
            const bool is_bound = tokens_[i].is("<");
            const bool is_called =
                tokens_[i].is("as") || (tokens_[i].is("is|are|being|be") && tokens_[i + 1].is("the|its"));
            const bool is_towards =
                is_lone && (tokens_[i].is("in|along|about|around|on|to|towards") ||
                            (tokens_[i].is("and") && !clause.after.empty() &&
                             (clause.after.size() < clause.count() || is_second_axis(clause, i + 1))));
            i += is_bound || is_called || is_towards ? 1 : 0;
            while ((is_called || is_towards) && (tokens_[i].is("the|its|a|positive|both") ||
                                                 (tokens_[i].is("clip") && mention_at(i + 1) != nullptr)))
                ++i;
            const Mention* mention = mention_at(i);
            if (mention == nullptr)
                return end;
            const bool is_part = mention->has(CueKind::part);
            const bool is_own = is_lone && (clause.count() == 1 || clause.is_size) && clause.labels.empty() &&
                                clause.after.empty() &&
                                (!leads_to_value(*mention) || (clause.is_size && !is_part) ||
                                 (is_part && tokens_[mention->tokens.end].is("-")));
            const bool belongs = is_called || (is_bound && is_part) ||
                                 (is_towards ? is_part && !tokens_[mention->tokens.end].is("=|:")
                                             : mention->has(CueKind::unit) || is_own);
            if (!belongs)
                return end;
            clause.after.push_back(*mention);
            if (is_bound)
                return i;
            end = mention->tokens.end;
        }
    }

    /// A list that no word speaks of may hold several givens, so each of its atoms is on its own.
    void add(Clause clause) {
        constexpr std::size_t most_to_part = 12;
        clause.is_bound = tokens_[clause.tokens().first - 1].is("<") || tokens_[clause.tokens().end].is("<");
        const bool is_unknown =
            clause.before.empty() && clause.after.empty() && clause.owners.empty() && !clause.follows_verb;
        if (!is_unknown || clause.is_size || clause.atoms.size() > most_to_part) {
            clauses_.push_back(std::move(clause));
            return;
        }
        clause.is_of_list = clause.atoms.size() > 1;
        for (const Atom& atom : std::exchange(clause.atoms, {})) {
            clause.atoms = {atom};
            clauses_.push_back(clause);
            clause.starts_sentence = false;
            clause.is_joined = true;
        }
    }

    const Tokens& tokens_;
    const std::vector<Mention>& mentions_;
    std::vector<Atom> atoms_;
    std::vector<const Mention*> mention_at_;
    std::vector<bool> in_atom_;
    std::vector<std::vector<Mention>> owners_; ///< for each atom
    std::size_t ranks_ = 0;
    std::vector<Clause> pointed_at_;
    std::vector<Clause> clauses_;
};

} // namespace

const Cue* Mention::cue(const Given& given, Cue::Kind kind) const {
    const auto found = std::find_if(cues.begin(), cues.end(),
                                    [&](const Cue& one) { return one.given == &given && one.kind == kind; });
    return found == cues.end() ? nullptr : &*found;
}

bool Mention::has(Cue::Kind kind) const {
    return std::any_of(cues.begin(), cues.end(), [&](const Cue& one) { return one.kind == kind; });
}

std::size_t Clause::count() const {
    return atoms.size() * atoms.front().numbers.size();
}

std::vector<Mention> mentions_in(const Tokens& tokens, const Algorithm& algorithm) {
    Lexicon lexicon;
    std::vector<Cue> cues;
    const auto add = [&](Phrases phrases, const Cue& cue) {
        lexicon.add(phrases, cues.size());
        cues.push_back(cue);
    };
    for (const Given* given : spoken_givens_of(algorithm)) {
        if (given->kind == Given::Kind::text)
            continue;
        add(given->wording.nouns, {given, CueKind::noun});
        add(given->wording.hints, {given, CueKind::hint});
        add(given->wording.verbs, {given, CueKind::verb});
        add(given->wording.units, {given, CueKind::unit});
        add(given->wording.negations, {given, CueKind::hint});
        for (const GivenPart& part : given->wording.parts)
            add(part.phrases, {given, CueKind::part, &part});
    }
    std::vector<Mention> mentions;
    for (const Lexicon::Match& match : lexicon.find_in(tokens)) {
        mentions.push_back({match.tokens, {}});
        for (const std::size_t meaning : match.meanings)
            mentions.back().cues.push_back(cues[meaning]);
    }
    return mentions;
}

std::vector<Clause> clauses_in(const Tokens& tokens, const std::vector<Mention>& mentions) {
    return ClauseReader(tokens, mentions).run();
}

} // namespace rasterscope
