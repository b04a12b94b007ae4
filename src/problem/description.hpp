#pragma once

#include "catalog/given.hpp"
#include "problem/facts/facts.hpp"
#include "problem/practice/asks.hpp"
#include "problem/practice/cases.hpp"
#include "problem/worked/solution.hpp"

namespace rasterscope {

/// What a question calls an algorithm, besides its id. A plus joins phrases that may stand apart.
struct Naming {
    std::string_view id;
    Phrases names;
    Phrases clues{};            ///< these count only in a question that has no name
    std::string_view example{}; ///< if the family's does not suit it
    std::string_view said{};    ///< in a question that is set, if its title would be misread
};

/// What an answer to a family's problems is like.
struct Answers {
    enum class Form : std::uint8_t {
        none,    ///< it cannot be checked
        line,    ///< a pixel in each row
        curve,   ///< the same, counted from a centre
        area,    ///< pixels in any order
        region,  ///< the same, spread from a seed
        clipped, ///< what a window leaves
        values,  ///< the numbers of its trace
    };

    Form form = Form::none;
    /// Adds what an answer may state.
    void (*add_facts)(const Question&, const Trace&, Facts&) = nullptr;
    bool is_reversible = false; ///< some books take the points in the other order
    bool has_namesakes = false; ///< books give one name to several of the family's algorithms
};

/// All that the program knows of a family's problems. The reader, the writer, the help, the checker and the
/// window ask this, and never which family it is.
struct Description {
    Family family;
    /// What a question about the family speaks of. This tells Bresenham's line from his circle.
    Phrases topics;
    std::vector<Naming> algorithms;
    std::vector<Given> givens;
    std::string_view example;  ///< in its one spelling, without the id
    std::string_view question; ///< as it might be set
    Answers answers{};
    std::function<ExamCases()> cases{}; ///< what its fresh problems are drawn from
    /// What practice asks of a step, if that is more than its pixel or the end of its row.
    Asks (*asks)(const Question&, const Trace&, std::size_t step) = nullptr;

    /// The scene that shows a problem, without its algorithm and conventions.
    Staging (*stage)(const Question&) = nullptr;
    /// The reverse, for a shape as it is placed. Empty if the givens cannot state it.
    std::optional<Givens> (*givens_in)(const Study&, const Shape&) = nullptr;
    /// For a family that takes decimals where a scene's shapes do not. Others are traced in their scene.
    Trace (*trace)(const Question&) = nullptr;
    /// Adds the constants, the arithmetic and the result to a solution that starts as the bare trace.
    void (*work)(const Question&, const Trace&, WorkedSolution&) = nullptr;

    /// Checks or adjusts what depends on several givens, or on the algorithm. It may add notes.
    void (*finish)(Question&, std::vector<std::string>& notes) = nullptr;
    /// For a question in words, before its defaults are added: turns its roundabout givens into others.
    void (*interpret)(Question&, const Says&, std::vector<std::string>& notes) = nullptr;
    /// Conventions that every algorithm of the family may be told, if that is what it does anyway.
    Names shared_defaults{};
    Names sequence{}; ///< givens that act in this order, so that a question may not have them in another
    Phrases beyond{}; ///< what a question may ask of such a family, and this one cannot do
};

std::span<const Description> descriptions();
const Description& description_of(const Algorithm& algorithm);

/// Those of the family's givens that the algorithm takes.
std::vector<const Given*> givens_of(const Algorithm& algorithm);
/// The first of them, which has no flag. Null if all have one.
const Given* operand_of(const Algorithm& algorithm);
/// The others.
std::vector<const Given*> flags_of(const Algorithm& algorithm);
/// All of them, and then the roundabout ones.
std::vector<const Given*> spoken_givens_of(const Algorithm& algorithm);

/// Arguments that an algorithm takes, for help and for messages.
std::string_view example_for(const Algorithm& algorithm);

/// "the radius is missing: midpoint-circle needs --radius R".
std::string missing_message(const Algorithm& algorithm, const Given& given);
/// Whether the question has this given, or another in its place.
bool states(const Question& question, const Given& given);

/// Adds the defaults, checks each given, and puts the question in its one form. Throws, naming the given, if
/// one is missing or wrong. `notes` gets what the user should be told.
void complete(Question& question, std::vector<std::string>& notes);

} // namespace rasterscope
