#include "check/reading/claims.hpp"

#include "check/reading/untypeset.hpp"

namespace rasterscope {
namespace {

/// A whole number after one of these counts something, and states nothing.
constexpr std::string_view counting_words = "step|iteration|iter|region|octant|oct|quadrant|quad|stage|pass|"
                                            "case|question|problem|exercise|lab|assignment|"
                                            "part|level|figure|table|k|i|bit|edge|vertex|no|q|code|outcode";

/// Whether its names may be the words after a dash, and no algebra such as 12 − 10t is.
bool has_plain_words(const Formula& formula) {
    return std::any_of(formula.terms.begin(), formula.terms.end(), [](const Formula::Term& term) {
        return term.name.size() > 1 ? term.operation == 'a' : is_among(term.name, "a|i");
    });
}

class ClaimReader {
public:
    ClaimReader(Answer& answer, ValueKinds kinds) : answer_(answer), tokens_(answer.tokens), kinds_(kinds) {}

    void run() {
        label_squares();
        while (at_ < tokens_.size())
            if (numbers_line() || numbers_name())
                answer_.labels.push_back(tokens_[at_++].numeral);
            else if (!take_pair() && !take_equation())
                pass_sign();
        std::uint32_t claim = 0;
        for (std::size_t i = 0; i < answer_.lines.size(); ++i) {
            answer_.lines[i].first_claim = claim;
            while (claim < answer_.claims.size() && answer_.claims[claim].line <= i + 1)
                ++claim;
            answer_.lines[i].end_claim = claim;
        }
    }

private:
    const AnswerToken& token(std::ptrdiff_t ahead = 0) const {
        static const AnswerToken none;
        const std::size_t at = at_ + ahead;
        return at < tokens_.size() ? tokens_[at] : none;
    }
    char wall() const { return answer_.lines[line_].wall; }
    bool is_wall(const AnswerToken& sign) const { return sign.is(wall()) && !in_quotes_; }

    /// The 2 of r², which is part of a name.
    void label_squares() {
        for (std::size_t i = 2; i < tokens_.size(); ++i)
            if (tokens_[i].text == "2" && tokens_[i - 1].is('^') && tokens_[i - 2].is_word())
                answer_.labels.push_back(tokens_[i].numeral);
    }

    /// "3." and "3)" at the start of a line.
    bool numbers_line() const {
        const bool starts = token(-1).ends_line() || (token(-1).is_any("#(") && token(-2).ends_line());
        return starts && token().is_number() && answer_.numerals[token().numeral].digits > 0 &&
               token(1).is_any(".)") && token(2).gap > 0 && !token(2).ends_line();
    }

    /// The 1 of "outcode 1 = 0001".
    bool numbers_name() const {
        return token().is_number() && answer_.numerals[token().numeral].digits == 1 && token(1).is('=') &&
               is_among(token(-1).text, counting_words);
    }

    void pass_sign() {
        const AnswerToken& sign = tokens_[at_++];
        // A line of two cells, a name and its value.
        const bool is_key = is_wall(sign) && token(-2).is_word() && token().is_number() &&
                            (token(1).ends_line() || (is_wall(token(1)) && token(2).ends_line())) &&
                            cell_ <= 1 && (answer_.claims.empty() || answer_.claims.back().line <= line_);
        if (sign.ends_line() || is_wall(sign)) {
            cell_ = sign.ends_line() ? 0 : cell_ + 1;
            line_ += sign.ends_line() && at_ < tokens_.size() ? 1 : 0;
            in_quotes_ = is_supposed_ = false;
            // A heading's words serve the line below it, but name nothing there.
            if (!words_.empty() && !is_key)
                words_.emplace_back();
            link_ = link_ == Claim::Link::remark ? Claim::Link::none : link_;
        }
        // "d += 6" does not say what d is.
        if (sign.is('=') && sign.gap == 0 && token(-2).is_any("+-*/"))
            words_.emplace_back();
        in_quotes_ = in_quotes_ != sign.is('"');
        link_ = sign.is_any(":<>") ? Claim::Link::none : link_;
        is_supposed_ = is_supposed_ && !sign.is_any(",:;.");
        if (sign.is_any("=~") || sign.is(Untypeset::arrow))
            link_ = link_ == Claim::Link::list ? Claim::Link::remark : link_;
        is_naming_ = is_key || (sign.is_any(":=") && token(-2).is_word()) ||
                     (sign.is('=') && token(-2).is_number() && !words_.empty());
    }

    void add_word(const std::string& word, bool is_subject) {
        constexpr std::size_t most_words = 12;

        if (link_ == Claim::Link::list && is_among(word, "to|and") && !is_subject)
            return;
        link_ = Claim::Link::none;
        is_supposed_ = (is_supposed_ && word != "then") ||
                       (is_among(word, "if|while|until|unless|either|or|between|instead") && !is_subject);
        is_naming_ = is_among(word, "is|are|equals|becomes");
        if (words_.size() >= most_words)
            words_.erase(words_.begin(), words_.end() - most_words + 1);
        if (!is_naming_)
            words_.push_back(word);
    }

    bool is_about_slope() const {
        const std::vector<std::string>& words =
            words_.empty() && !answer_.claims.empty() ? answer_.claims.back().words : words_;
        return !words.empty() && is_among(words.back(), "m|absm|slope");
    }

    /// The 3 of "Step 3", and the 0 of "d < 0".
    bool is_label(const Claim& claim) const {
        if (claim.stated.terms.size() != 1)
            return false;
        const Numeral& numeral = answer_.numerals[claim.stated.terms[0].number];
        if (claim.stated.first_token > 0 && tokens_[claim.stated.first_token - 1].is_any("<>"))
            return numeral.amount.value == 0 || (numeral.amount.value == 1 && is_about_slope());
        // "Step: 3" may be the number of steps, "k 0 1 2" is a row, and Q may be a vertex.
        const bool may_state =
            (is_naming_ && claim.working.empty()) || claim.working.size() > 1 || token().is_number();
        return !may_state && numeral.digits > 0 && !numeral.is_code && !words_.empty() &&
               (answer_.lines[line_].is_headings ||
                (is_among(words_.back(), counting_words) && !(kinds_.intensities && words_.back() == "i") &&
                 (words_.back() != "q" || (claim.working.empty() && token().is_any(".):")))));
    }

    void add(Claim claim) {
        const std::uint32_t numeral = claim.stated.numerals().front();
        const Numeral& first = answer_.numerals[numeral];
        if (is_label(claim)) {
            answer_.labels.push_back(numeral);
            words_.emplace_back();
            return;
        }
        claim.is_named = claim.is_named || (is_naming_ && !words_.empty());
        claim.is_supposed = claim.is_supposed || is_supposed_;
        claim.is_code = claim.values.size() == 1 && first.is_code;
        claim.words = std::exchange(words_, {});
        claim.link = std::exchange(link_, Claim::Link::list);
        claim.line = first.line;
        claim.cell = cell_;
        is_naming_ = false;
        answer_.claims.push_back(std::move(claim));
    }

    Amounts value_of(const Formula& formula) const {
        return evaluate(formula, [&](std::uint32_t numeral) { return answer_.numerals[numeral].amount; });
    }

    /// The whole number that is written in threes, as 1,234,567 or 1.234 are.
    static void add_grouped(std::string text, Amounts& readings) {
        const std::size_t first = text.find_first_of(",.");
        const std::size_t sign = text.starts_with('-') ? 1 : 0;
        if (first == std::string::npos || first == sign || first > 3 + sign || text[sign] == '0' ||
            text.size() != first + 4 || text.find_first_not_of("0123456789", first + 1) != std::string::npos)
            return;
        readings.push_back(tokenise_answer(text.erase(first, 1)).numerals.front().amount);
    }

    /// 4,9 or 4;9 with no brackets, where that sign does not part cells.
    bool take_pair() {
        const auto joins = [&](std::ptrdiff_t comma) {
            return token(comma).is_any(",;") && !is_wall(token(comma)) && token(comma).gap == 0 &&
                   token(comma - 1).is_number() && token(comma + 1).is_number() && token(comma + 1).gap == 0;
        };
        if (!joins(1) || joins(-1) || joins(3))
            return false;
        const auto first = static_cast<std::uint32_t>(at_);
        Claim claim{
            .stated = {{{'#', token().numeral}, {'#', token(2).numeral}, {',', 2}}, first, first + 3}};
        claim.values = value_of(claim.stated);
        claim.span = answer_.span_of(claim.stated);
        const std::string decimal = token().text + '.' + token(2).text;
        if (const TokenisedText read = tokenise_answer(decimal);
            token(1).is(',') && read.numerals.size() == 1 && answer_.numerals[token(2).numeral].digits > 0)
            claim.or_number = {read.numerals.front().amount};
        if (token(1).is(','))
            add_grouped(decimal, claim.or_number);
        at_ += 3;
        add(std::move(claim));
        return true;
    }

    /// The formula that starts here. It reaches furthest where an equals sign follows it.
    std::optional<Formula> side_here() const {
        const std::optional<Formula> side = is_among(token(-1).text, counting_words)
                                                ? std::nullopt
                                                : formula_at(tokens_, at_, Footing::inner_side);
        const std::ptrdiff_t end = side ? static_cast<std::ptrdiff_t>(side->end_token - at_) : 0;
        return side && token(token(end).ends_line() ? end + 1 : end).is_any("=~")
                   ? side
                   : formula_at(tokens_, at_, Footing::loose);
    }

    /// The sides of a = b = c. It goes on where the next line starts with an equals sign.
    std::vector<Formula> take_sides() {
        std::vector<Formula> sides;
        for (std::size_t at = at_;;) {
            const std::size_t before = std::exchange(at_, at);
            std::optional<Formula> side = side_here();
            // After the last equals sign, 1-7 and (1, 1) - (7, 1) are still ranges.
            if (side && (!sides.empty() || side->has("+*")) && side->terms.back().operation != ',' &&
                !(token().is_number() && token(1).gap == 0 && !token(3).is_any("+-*/")))
                if (std::optional<Formula> sum = formula_at(tokens_, at_, Footing::last_side);
                    sum && sum->end_token > side->end_token && (side->has("a") || !has_plain_words(*sum)))
                    side = sum;
            if (!side) {
                at_ = before;
                return sides;
            }
            for (std::size_t passed = before; passed < at; ++passed)
                line_ += tokens_[passed].ends_line() ? 1 : 0;
            at_ = side->end_token;
            sides.push_back(std::move(*side));
            const std::ptrdiff_t sign = token().ends_line() ? 1 : 0;
            if (!token(sign).is_any("=~") || sides.size() == 12)
                return sides;
            at = at_ + sign + 1;
            // "x = 3,5" is left to take_pair.
            if (token(sign + 2).is(',') && token(sign + 3).is_number() && token(sign + 3).gap == 0 &&
                wall() != ',')
                return sides;
        }
    }

    bool may_start_formula() const {
        const bool is_too_deep = token(1).is('(') && token(2).is('(') && token(3).is('(') && token(4).is('(');
        return token().is_word() || token().is_number() || (token().is_any("([-") && !is_too_deep);
    }

    /// The "and" of "A AND B = 0001", if that comes just before.
    std::string operation_before() const {
        const std::string_view word = token(-1).is('&') ? "and" : std::string_view(token(-1).text);
        // In "0001 for (0, 5) and C2 = 1000", the two are not of a kind.
        const bool follows_point =
            !answer_.claims.empty() && answer_.claims.back().stated.end_token + 1 == at_;
        const bool follows_operand =
            token(-2).is_word() ||
            (token(-2).is(')') && (!follows_point || token(1).is('(') || token().is('(')));
        return follows_operand && is_among(word, "and|or") ? std::string(word) : "";
    }

    /// The names in an equation's first side, and then all of it as one.
    void add_name(const Formula& side, bool has_other_sides) {
        for (const Formula::Term& term : side.terms)
            if (term.operation == 'a' && side.terms.size() > 1)
                words_.push_back(term.name);
        add_word(key_of(std::span(tokens_).subspan(side.first_token, side.end_token - side.first_token)),
                 has_other_sides || token().is_any(":=") || token().text == "is");
        is_naming_ = is_naming_ || has_other_sides;
    }

    /// Whether the next side is no restatement of this one: "3.6 ≈ 4", "(4, 14) = 0001".
    bool changes_after(const Formula& side, const Amounts& values, const Formula& next_side,
                       const Amounts& next) const {
        if (next.empty())
            return false;
        if (tokens_[side.end_token].is('~') && next.size() == values.size() && next[0].leeway == 0 &&
            next[0].value.is_whole())
            return true;
        const bool is_rounded =
            !stand_for(next, values) && next[0].leeway == 0 && (values.size() > 1 || values[0].leeway > 0);
        return side.is_literal() && next_side.is_literal() && (next.size() != values.size() || is_rounded);
    }

    /// An equation's last value is a claim, and so is any that the next side does not restate.
    bool take_equation() {
        if (!may_start_formula())
            return false;
        const bool follows_inequality = token(-1).is_any("<>");
        const std::string operation = operation_before();
        const std::vector<Formula> sides = take_sides();
        if (sides.empty())
            return false;
        if (sides.front().has("a"))
            add_name(sides.front(), sides.size() > 1);
        std::vector<Amounts> values(sides.size());
        std::transform(sides.begin(), sides.end(), values.begin(),
                       [this](const Formula& side) { return value_of(side); });

        Claim claim{.span = {answer_.span_of(sides.front()).begin, answer_.span_of(sides.back()).end}};
        for (std::size_t i = 0; i < sides.size(); ++i) {
            const bool is_last =
                std::all_of(values.begin() + static_cast<std::ptrdiff_t>(i) + 1, values.end(),
                            [](const Amounts& later) { return later.empty(); });
            if (values[i].empty() ||
                !(is_last || changes_after(sides[i], values[i], sides[i + 1], values[i + 1]))) {
                add_code_operands(sides[i]);
                claim.working.push_back(sides[i]);
                continue;
            }
            claim.values = values[i];
            claim.stated = sides[i];
            const bool is_cut_short = !sides[i].is_literal() && token().is_any("(*/^+-");
            // "p = 0 counts as positive" is a rule for ties.
            const bool is_rule = sides.size() == 2 && token(-1).text == "0" && token().is_word() &&
                                 !is_among(token().text, "so|and|then") &&
                                 is_among(token(-3).text, "p|d|e|pk|dk");
            claim.is_supposed = is_cut_short || is_rule ||
                                (sides.size() == 1 && (follows_inequality || token().is_any("<>")));
            if (!operation.empty() && i > 0 && answer_.numerals[sides[i].numerals()[0]].is_code) {
                words_.push_back(operation);
                is_supposed_ = false;
            }
            add_value(std::exchange(claim, {.span = claim.span}),
                      i > 0 ? sides[0].terms : std::vector<Formula::Term>());
            link_ = is_last ? link_ : Claim::Link::remark;
        }
        return true;
    }

    /// `subject` is the first side of its equation, if that is another.
    void add_value(Claim claim, const std::vector<Formula::Term>& subject) {
        const auto is_other_name = [](const Formula::Term& term) {
            return term.operation == 'a' && term.name.find_first_of("xy") != 0 &&
                   !is_among(term.name, "h|k|cx|cy");
        };
        const bool names_each = claim.values.size() > 1 && subject.size() == claim.values.size() + 1 &&
                                subject.back().operation == ',' &&
                                std::all_of(subject.begin(), subject.end() - 1, is_other_name);
        if ((claim.values.size() > 2 || names_each) && claim.stated.is_literal() && is_naming_ &&
            !subject.empty())
            return add_each(claim, names_each ? subject : std::vector<Formula::Term>());
        if (claim.values.size() > 2 && claim.stated.is_literal() && !kinds_.entries)
            return add_row(claim);
        if (claim.stated.terms.size() == 1)
            add_grouped(tokens_[claim.stated.first_token].text, claim.or_number);
        // A spreadsheet may write −2 as (2) or as 2-.
        const bool is_bracketed = claim.stated.end_token - claim.stated.first_token == 3 &&
                                  (is_wall(token()) || token().ends_line());
        if (claim.stated.terms.size() == 1 && wall() != ' ' && claim.values[0].value > 0 &&
            (is_bracketed || (token().is('-') && (is_wall(token(1)) || token(1).ends_line()))))
            claim.or_number.emplace_back(-claim.values[0].value, claim.values[0].leeway);
        add(std::move(claim));
    }

    /// In p = [−4, 4, −8, 8] the name goes with each number, and in (p, q) = (7, 6) each has its own.
    void add_each(const Claim& list, const std::vector<Formula::Term>& names) {
        for (std::uint32_t i = list.stated.first_token, place = 0; i < list.stated.end_token; ++i) {
            if (!tokens_[i].is_number())
                continue;
            if (!names.empty()) {
                add_word(names[place++].name, true);
                is_naming_ = true;
            }
            const Formula one{{{'#', tokens_[i].numeral}}, i, i + 1};
            add({.values = value_of(one), .stated = one, .span = list.span});
        }
    }

    void add_row(const Claim& row) {
        const std::size_t first = answer_.claims.size();
        add_each(row, {});
        for (std::size_t i = first; i < answer_.claims.size(); ++i)
            answer_.claims[i].place_in_row = static_cast<std::uint32_t>(i - first + 1);
    }

    /// Their AND says little about two outcodes, so each is a claim too.
    void add_code_operands(const Formula& formula) {
        if (!formula.has("&v"))
            return;
        const std::vector<std::string> words = std::exchange(words_, {});
        for (std::uint32_t i = formula.first_token; i < formula.end_token; ++i)
            if (const Formula code{{{'#', tokens_[i].numeral}}, i, i + 1}; tokens_[i].is_number()) {
                link_ = Claim::Link::none;
                add({.values = value_of(code), .stated = code, .span = answer_.span_of(formula)});
            }
        words_ = words;

        words_.emplace_back(formula.has("&") ? "and" : "or");
        link_ = Claim::Link::none;
        is_supposed_ = false;
        is_naming_ = true;
    }

    Answer& answer_;
    const std::vector<AnswerToken>& tokens_;
    ValueKinds kinds_;
    std::size_t at_ = 0;
    std::size_t line_ = 0;
    std::uint32_t cell_ = 0;
    // What has been passed since the last claim.
    std::vector<std::string> words_;
    Claim::Link link_ = Claim::Link::none;
    bool is_naming_ = false;
    bool is_supposed_ = false;
    bool in_quotes_ = false;
};

} // namespace

void read_claims(Answer& answer, ValueKinds kinds) {
    ClaimReader(answer, kinds).run();
}

} // namespace rasterscope
