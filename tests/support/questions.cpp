#include "support/questions.hpp"

#include "problem/description.hpp"

namespace rasterscope {
namespace {

template <class Items>
auto any_of(const Items& items, Dice& dice) {
    return items[dice.between(0, std::ssize(items) - 1)];
}

GivenValue random_value(const Given& given, Dice& dice, Coord reach, bool whole) {
    GivenValue value;
    if (given.kind == Given::Kind::text) {
        Names texts{"A",
                    "'",
                    "\"",
                    "é",
                    "-",
                    " ",
                    "it's --x \"so\"",
                    "--",
                    "-q",
                    "#12ab9f",
                    "110000111100001111000011"};
        for (const auto& named : given.wording.values)
            texts.push_back(named.second);
        append(texts, given.choices);
        if (given.is_chain)
            texts = {"translate 1/3,-2; reflect y=2x+1", "rotate 30 clockwise about 1,2; shear x 2 about y=1",
                     "rotate 40 about 1,0,2 to 3,2,3; project perspective 100",
                     "scale 2,1,3; reflect x+y=z; project cabinet 30"};
        return {.text = std::string(any_of(texts, dice))};
    }
    const Coord count =
        given.kind == Given::Kind::points
            ? given.dimensions * dice.between(given.count.first, std::min<Coord>(given.count.last, 6))
            : given.capacity();
    if (given.knob)
        return {{std::min(given.knob->least + static_cast<double>(dice.between(0, 3)), given.knob->most)}};
    if (given.dimensions == 1)
        return {{1.0 / 3, any_of(std::array{0.5, 1.0}, dice)}};
    const Coord most = dice.between(0, 1) == 0 ? reach : std::min<Coord>(reach, 9);
    for (Coord i = 0; i < count; ++i)
        value.numbers.push_back(static_cast<double>(dice.between(count == 1 ? 0 : -most, most)) /
                                (whole ? 1 : any_of(std::array{1, 2, 10}, dice)));
    return value;
}

} // namespace

Question random_question(const Algorithm& algorithm, Dice& dice, Coord reach) {
    for (;;) {
        Question question{&algorithm};
        const bool whole = dice.between(0, 2) > 0;
        for (const Given* given : givens_of(algorithm))
            if (dice.between(0, 2) > 0)
                question.givens[given->name] = random_value(*given, dice, reach, whole);
        for (const std::string_view name : algorithm.options) {
            const Option& option = option_named(name);
            option.set(question.options,
                       any_of(option.choices.empty() ? Names{"0.125", "3"} : option.choices, dice));
        }
        std::vector<std::string> notes;
        if (error_of([&] { complete(question, notes); }) == "no error")
            return question;
    }
}

} // namespace rasterscope
