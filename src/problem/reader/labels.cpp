#include "problem/reader/labels.hpp"

#include "problem/reader/phrases.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view numbered_things = "q|qn|qno|que|ques|question|problem|prob|exercise|ex|example|no|"
                                             "number|task|part|section|chapter|ch|unit|module|"
                                             "assignment|lab|experiment|expt|exp|practical|tutorial|quiz|"
                                             "test|fig|figure|page|sheet|step|region|quadrant|octant|case|"
                                             "sem|semester|week|hw|homework|co|btl|bl|level|paper|set|group";

constexpr std::string_view months =
    "jan|january|feb|february|mar|march|apr|april|may|jun|june|jul|july|aug|august|sep|sept|september|oct|"
    "october|nov|november|dec|december|winter|summer|spring|fall|autumn";

/// In a pattern, # is a number, YEAR a year, NAME a word in capitals and THING or MONTH one of those above. A
/// piece that ends in ? may be absent.
const Names label_patterns{
    "THING .? # -|of #",
    "THING .? no? .? -|:? #",
    "MONTH .? -|'|,? #",
    "NAME -|,? YEAR",
    "YEAR -|/ #",
    "# + # + # =? #? marks",
    "# +|x # =? #? marks",
    "# -? mark|marks|mks|pts|credits",
    "marks :|=|-? #",
    "(|[ # m )|]",
    "# st|nd|rd|th",
    "# -? way|fold|bit|bits|digit|sided|dimensional|octants|quadrants|regions|decimal|decimals",
    "# -? vertices|sides|edges|corners|endpoints|points",
    "0 < t|u < 1",
    "# -? point|points|pixel symmetry",
    "# x # matrix|matrices|homogeneous|transformation",
    "region|regions # and|& region? #",
    "x = 0 to|→|until x =|< y",
    "# < m|slope < #",
    "m|slope <|= #",
    "slope is? less|greater|more than #",
    "slope is? between # and #",

    "^ #"};

constexpr std::string_view limit_pattern =
    "first|next|initial|plot # pixels|points|steps|iterations|pixel|values|rows|positions";

constexpr std::string_view screen_pattern = "# x|by # pixel? display|screen|monitor|raster|resolution|grid";

bool fits(const Token& token, std::string_view piece) {
    if (piece == "#" || piece == "YEAR")
        return token.kind == Token::Kind::number &&
               (piece == "#" || (token.value >= 1980 && token.value < 2100));
    if (piece == "NAME")
        return token.is_word() && token.written.size() > 1 &&
               token.written.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == std::string::npos;
    return (piece == "MONTH" && token.is(months)) || (piece == "THING" && token.is(numbered_things)) ||
           token.is(piece);
}

/// Where the pattern ends, if it starts at `first`.
std::optional<std::size_t> end_of(const Names& pattern, const Tokens& tokens, std::size_t first) {
    std::size_t next = first;
    for (std::string_view piece : pattern) {
        const bool optional = piece.ends_with('?');
        piece.remove_suffix(optional ? 1 : 0);
        if (next < tokens.size() && fits(tokens[next], piece))
            ++next;
        else if (!optional)
            return std::nullopt;
    }
    return next;
}

/// A number with another beside it, or after an equals sign, is more likely a value: "region 0, 0, 9, 9".
bool stands_alone(const Tokens& tokens, Stretch stretch) {
    const auto is_number = [&](std::size_t i) {
        return tokens[i].kind == Token::Kind::number && !tokens[i].taken;
    };
    const std::size_t before = stretch.first - 1;
    const bool is_led = is_number(stretch.first) &&
                        (tokens[before].is("=") ||
                         (tokens[before].is(",") && !tokens[stretch.first].spaced && is_number(before - 1)));
    const bool is_followed =
        is_number(stretch.end - 1) && !tokens[stretch.end - 2].is("<|=|^") &&
        (is_number(stretch.end) || tokens[stretch.end].is("<") ||
         (tokens[stretch.end].is(",") && is_number(stretch.end + 1) && !tokens[stretch.end + 2].is("marks")));
    return !is_led && !is_followed;
}

std::vector<Stretch> take_pattern(Tokens& tokens, std::string_view pattern) {
    const Names pieces = split_at(pattern, ' ');
    std::vector<Stretch> found;
    for (std::size_t first = 0; first < tokens.size(); ++first)
        if (const auto end = end_of(pieces, tokens, first); end && stands_alone(tokens, {first, *end})) {
            // An exponent is only a label of a letter. Of a number it would change the value.
            if (tokens[first].is("^") && (tokens[first - 1].kind != Token::Kind::word ||
                                          (tokens[*end].is("=") && tokens[*end + 1].is_number())))
                continue;
            tokens.take(first, *end);
            found.push_back({first, *end});
        }
    return found;
}

/// Brackets at either end that hold a sum of marks, a year or a label, such as [4+4] or (Pokhara 2078, 8
/// marks).
void take_tag(Tokens& tokens, std::size_t open) {
    std::size_t close = open + 1;
    bool has_label = false;
    bool has_word = false;
    bool has_year = false;
    for (; close < tokens.size() && !tokens[close].is(")|]|(|["); ++close) {
        const Token& token = tokens[close];
        if (token.is_word() && tokens[close + 1].is("="))
            return;
        has_label =
            has_label || (token.kind == Token::Kind::number && (token.taken || tokens[close + 1].is("+")));
        has_word = has_word || token.kind == Token::Kind::word;
        has_year = has_year || fits(token, "YEAR");
    }
    const bool at_an_end = open < 3 || tokens[open - 1].is(".|?|)|]") || close + 2 >= tokens.size();
    if (tokens[close].is(")|]") && at_an_end && (has_label || (has_word && has_year)))
        tokens.take(open, close + 1);
}

/// The +1 of xk+1 or p(i+1), which is a subscript.
bool is_next_index(const Tokens& tokens, std::size_t place) {
    const Token& letters = tokens[place];
    return letters.is_word() && letters.key.size() <= 3 &&
           std::string_view("kin").find(letters.key.back()) != std::string_view::npos &&
           !letters.is("in|min|an|on") && tokens[place + 1].is("+|-") && tokens[place + 2].is("1") &&
           (tokens[place + 1].is("+") || !tokens[place + 1].spaced) &&
           !(tokens[place + 3].is(",") && tokens[place + 4].is_number());
}

/// Where "(a) … (b) … (c)" or the like starts, at or after a token.
std::optional<std::size_t> list_start(const Tokens& tokens, std::size_t from, std::string_view markers) {
    std::optional<std::size_t> first;
    for (std::size_t i = from; i < tokens.size() && !markers.empty(); ++i) {
        const std::size_t start = i - (tokens[i - 1].is("(") ? 1 : 0);
        if (tokens[i].key == markers.substr(0, 1) && tokens[i + 1].is(")|.") && tokens[start].spaced &&
            !tokens[start - 1].is(",")) {
            first = first.value_or(start);
            markers.remove_prefix(1);
        }
    }
    return markers.empty() ? first : std::nullopt;
}

/// The answers to choose from, which have no words of their own: "… is: (a) 9 (b) 10 (c) 11". A list after
/// "these lines:" is the question's own.
void take_choices(Tokens& tokens, std::vector<std::string>& notes) {
    std::size_t tail = tokens.size();
    while (tail > 0 &&
           (!tokens[tail - 1].is_word() || tokens[tail - 1].is("a|b|c|d|e|none|of|these|the|above|and")))
        --tail;
    for (const std::string_view markers : {"abc", "123"})
        if (const auto first = list_start(tokens, tail, markers);
            first && tokens[*first - (tokens[*first - 1].is(":") ? 2 : 1)].is(".|?|is|are|be|options")) {
            tokens.take(*first, tokens.size());
            notes.emplace_back("The answers to choose from are left out.");
            return;
        }
}

} // namespace

void take_labels(Tokens& tokens, std::vector<std::string>& notes) {
    take_choices(tokens, notes);
    for (const Stretch limit : take_pattern(tokens, limit_pattern))
        notes.push_back(fmt::format("Every step is shown, not only the first {}.",
                                    tokens.text(limit.first + 1, limit.end)));
    for (const Stretch screen : take_pattern(tokens, screen_pattern))
        notes.push_back(
            fmt::format("The {} plays no part in the steps.", tokens.text(screen.first, screen.end)));
    for (const std::string_view pattern : label_patterns)
        take_pattern(tokens, pattern);
    bool in_heading = true;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        // 2D and 5M; and 3., 3) or 2(b) at the start.
        const std::size_t hyphens = tokens[i + 1].is("-") ? 1 : 0;
        const Token& suffix = tokens[i + 1 + hyphens];
        const bool has_letter =
            !suffix.spaced && (suffix.written == "M" || (suffix.is("d") && tokens[i].is("2|3")));
        const bool heads_line = tokens[i].starts_line && tokens[i + 2].is_word() &&
                                tokens[i + 2].written != tokens[i + 2].key && !tokens[i - 1].is("=|is|of|:");
        const bool numbers_question =
            (in_heading || heads_line) &&
            (tokens[i + 1].is(".|)|]|:") ||
             (tokens[i + 1].is("(") && tokens[i + 2].is_word() && tokens[i + 3].is(")")) ||
             (tokens[i + 1].is_word() && tokens[i + 2].is(tokens[i + 1].key.size() == 1 ? ")|." : ")")));
        if (tokens[i].is_number() && (has_letter || numbers_question))
            tokens.take(i, i + (has_letter ? 2 + hyphens : 1));
        if (is_next_index(tokens, i))
            tokens.take(i + 1, i + 3);
        if (tokens[i].is("(|["))
            take_tag(tokens, i);
        in_heading = in_heading && (tokens[i].taken || tokens[i].is(".|-|:|(|)|[|]|i|ii|iii|iv|v|vi|a|b|c") ||
                                    tokens[i].is(numbered_things));
    }
}

void take_theory(Tokens& tokens) {
    Tokens without_labels = tokens;
    std::vector<std::string> notes;
    take_labels(without_labels, notes);
    const bool has_values = [&] {
        for (std::size_t i = 0; i < tokens.size(); ++i)
            if (without_labels[i].is_number() && !without_labels[i].spelt)
                return true;
        return false;
    }();
    for (std::size_t first = 0, end = 0; first < tokens.size() && has_values; first = end + 1) {
        bool asks = false;
        bool states = false;
        for (end = first; !tokens[end].is(".|?"); ++end) {
            const Token& token = without_labels[end];
            asks = asks || (end < first + 4 && token.is("explain|define|describe|discuss|derive|compare|"
                                                        "differentiate|distinguish|state|list|why"));
            states = states || (token.is_number() && !token.spelt) || token.is("origin|'") ||
                     (token.kind == Token::Kind::number &&
                      tokens[end + 1 + (tokens[end + 1].is("-") ? 1 : 0)].is("way"));
        }
        if (asks && !states)
            tokens.take(first, end);
    }
}

} // namespace rasterscope
