#pragma once

#include "problem/reader/phrases.hpp"

namespace rasterscope {

/// A number on its own, or those of one pair of brackets or one run of commas.
struct Atom {
    Numbers numbers{};
    Stretch tokens{};
    std::string name{};    ///< the A of A(2, 3)
    std::size_t rank = 0;  ///< its place in the name of a figure such as ABC, from 1
    bool is_start = false; ///< it follows "from" or "start"
    int end = 0;           ///< −1 or +1 if its words say that it is the first or the last of a sequence
};

/// One thing that a word of the question can mean.
struct Cue {
    enum class Kind : std::uint8_t { noun, hint, verb, unit, part };

    const Given* given;
    Kind kind;
    const GivenPart* part = nullptr;
};

/// A phrase of the question that speaks of some givens.
struct Mention {
    Stretch tokens;
    std::vector<Cue> cues;

    const Cue* cue(const Given& given, Cue::Kind kind) const;
    bool has(Cue::Kind kind) const;
};

/// Atoms in a row, which go to one given, and the words that bear on them.
struct Clause {
    std::vector<Atom> atoms{};
    std::vector<Mention> before{}; ///< in its sentence, since the clause before
    std::vector<Mention> labels{}; ///< the parts among those that stand right before it
    std::vector<Mention> after{};  ///< "as the centre", "degrees", "in x"
    std::vector<Mention> owners{}; ///< what its points' names were called elsewhere: "the line AB"
    std::optional<Mention> verb{}; ///< the last one before it
    bool follows_verb = false;     ///< at once, or by way of "by"
    bool labels_are_equal = false; ///< rx = ry = 5
    bool is_bound = false;         ///< 10 ≤ x
    bool is_size = false;          ///< 30 × 20
    bool is_of_list = false;       ///< one atom of a list that no word speaks of
    bool is_joined = false;        ///< no word of any weight stands between it and the clause before
    bool is_sequel = false;        ///< "then" or the like comes before it
    bool starts_sentence = false;
    bool is_bare = false;      ///< no other word stands beside it, as one does in "5 steps"
    bool may_be_label = false; ///< "[5]" at the end, "two", "the origin"

    std::size_t count() const;
    Stretch tokens() const { return {atoms.front().tokens.first, atoms.back().tokens.end}; }
};

std::vector<Mention> mentions_in(const Tokens& tokens, const Algorithm& algorithm);

/// Every number that is not taken is in one of these.
std::vector<Clause> clauses_in(const Tokens& tokens, const std::vector<Mention>& mentions);

} // namespace rasterscope
