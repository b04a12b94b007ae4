#include "problem/reader/conventions.hpp"

#include "input/error.hpp"
#include "problem/reader/phrases.hpp"

namespace rasterscope {
namespace {

struct Saying {
    std::string_view option;
    std::string_view value;
    Phrases phrases;
};

/// Besides these, an option's name followed by a value always does.
constexpr std::array<Saying, 18> sayings{{
    {"connect", "4",
     "4 connected|four connected|4 connectivity|4 connect|4 way|four way|4 neighbour|4 neighbours|4 "
     "neighbor|4 neighbors|4 neighbourhood|four neighbours"},
    {"connect", "8",
     "8 connected|eight connected|8 connectivity|8 connect|8 way|eight way|8 neighbour|8 neighbours|8 "
     "neighbor|8 neighbors|8 neighbourhood|eight neighbours|including diagonal|including diagonals|including "
     "the diagonals"},
    {"keep", "outside", "exterior clipping|exterior clip|external clipping"},
    {"rule", "even-odd", "even odd|odd even|parity"},
    {"rule", "nonzero", "nonzero|nonzero winding|winding"},
    {"arithmetic", "float", "single precision|float arithmetic"},
    {"direction", "horizontal", "horizontal|horizontally"},
    {"direction", "vertical", "vertical|vertically"},
    {"method", "string", "by string|all or none string|string clipping"},
    {"method", "character", "by character|all or none character|character clipping|character by character"},
    {"method", "pixel", "by pixel|pixel clipping|pixel by pixel|component clipping"},
    {"clipping", "after", "clip after"},
    {"sampling", "half-scanline", "half scan line"},
    {"outcode-order", "tbrl", "tbrl|abrl"},
    {"outcode-order", "tblr", "tblr"},
    {"outcode-order", "btrl", "btrl"},
    {"outcode-order", "lrbt", "lrbt"},
    {"outcode-order", "lrtb", "lrtb"},
}};

bool is_value_of(const Option& option, const std::string& text) {
    try {
        Options options;
        option.set(options, text);
        return true;
    } catch (const Error&) {
        return false;
    }
}

void take_named_values(Tokens& tokens, const Option& option, std::vector<AskedOption>& asked) {
    Lexicon names(option.name);
    names.add(option.title, 0);
    for (const Lexicon::Match& name : names.find_in(tokens)) {
        std::size_t first = name.tokens.end;
        while (first < name.tokens.end + 3 && tokens[first].is("=|:|of|is|at|the|x|rule"))
            ++first;
        // "fence fill" may be the algorithm's name, with its vertices next.
        if (tokens[first + 1].is(",") && tokens[first + 2].is_number() && tokens[first].is_number())
            continue;
        for (std::size_t end = std::min(first + 3, tokens.size()); end > first; --end)
            if (const std::string text = tokens.text(first, end);
                !tokens[first].tangled && !tokens[first].rounded && is_value_of(option, text)) {
                asked.push_back({&option, text});
                tokens.take(name.tokens.first, end + (tokens[end].is("°|deg|degrees") ? 1 : 0));
                break;
            }
    }
}

/// "Show the part outside", or "remove the inside". To ask which side something is on is neither.
bool take_outside(Tokens& tokens) {
    for (std::size_t verb = 0; verb < tokens.size(); ++verb) {
        const bool keeps =
            tokens[verb].is("keep|keeping|keeps|show|showing|retain|retaining|display|draw|find");
        if (!keeps && !tokens[verb].is("remove|removing|discard|discarding|erase|hide|drop"))
            continue;
        std::size_t side = verb + 1;
        while (side < verb + 8 && tokens[side].kind == Token::Kind::word &&
               !tokens[side].is("inside|outside|whether|if|and|which"))
            ++side;
        if (tokens[side].is(keeps ? "outside" : "inside") && !tokens[side + 1].is("or|and") &&
            !ruling_out(tokens, verb) && !ruling_out(tokens, side)) {
            tokens.take(verb, verb + 1);
            return true;
        }
    }
    return false;
}

/// "The bits are left, right, bottom, top", or "cut in the order" of those.
void take_border_order(Tokens& tokens, const Algorithm& algorithm, std::vector<AskedOption>& asked) {
    for (std::size_t first = 0; first < tokens.size(); ++first) {
        std::string initials;
        std::size_t end = first;
        for (; initials.size() < 4 && tokens[end].is("left|right|top|bottom|above|below|,|-|and|then"); ++end)
            if (!tokens[end].is(",|-|and|then"))
                initials += tokens[end].is("above") ? 't' : tokens[end].key[0];
        const auto is_near = [&](std::string_view words) {
            for (std::size_t i = first - std::min<std::size_t>(first, 6); i < end + 3; ++i)
                if (tokens[i].is(words))
                    return true;
            return false;
        };
        const std::string_view name =
            is_near("bit|bits|code|codes|outcode|outcodes") ? "outcode-order" : "cut-order";
        if (initials.size() == 4 && algorithm.reads(name) &&
            is_near("order|bit|bits|code|codes|outcode|outcodes") &&
            is_value_of(option_named(name), initials)) {
            asked.push_back({&option_named(name), initials});
            tokens.take(first, end);
            first = end;
        }
    }
}

} // namespace

std::vector<AskedOption> take_conventions(Tokens& tokens, const Algorithm& algorithm) {
    std::vector<AskedOption> asked;
    if (algorithm.reads("keep") && take_outside(tokens))
        asked.push_back({&option_named("keep"), "outside"});
    take_border_order(tokens, algorithm, asked);
    for (const std::string_view name : algorithm.options)
        take_named_values(tokens, option_named(name), asked);
    Lexicon lexicon;
    for (std::size_t i = 0; i < sayings.size(); ++i)
        if (algorithm.reads(sayings[i].option))
            lexicon.add(sayings[i].phrases, i);
    for (const Lexicon::Match& match : lexicon.find_in(tokens)) {
        const Saying& saying = sayings[match.meanings.front()];
        if (!ruling_out(tokens, match.tokens.first))
            asked.push_back({&option_named(saying.option), std::string(saying.value)});
        else if (saying.value == option_named(saying.option).get({}))
            fail("{} is ruled out, so say which --{} is meant",
                 in_quotes(tokens.text(match.tokens.first, match.tokens.end)), saying.option);
        tokens.take(ruling_out(tokens, match.tokens.first).value_or(match.tokens.first), match.tokens.end);
    }
    return asked;
}

} // namespace rasterscope
