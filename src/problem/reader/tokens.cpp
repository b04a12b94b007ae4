#include "problem/reader/tokens.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "input/unicode.hpp"
#include "problem/reader/plain_text.hpp"

namespace rasterscope {
namespace {

using Kind = Token::Kind;

bool is_digit(char32_t c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char32_t c) {
    return (c < 0x80 && std::isalpha(static_cast<int>(c)) != 0) ||
           (c >= 0xc0 && c < 0x2000 && c != U'π' && c != U'÷');
}

std::optional<double> spelt_number(std::string_view word) {
    static const std::map<std::string_view, double> numbers{
        {"zero", 0},     {"one", 1},      {"two", 2},        {"three", 3},     {"four", 4},
        {"five", 5},     {"six", 6},      {"seven", 7},      {"eight", 8},     {"nine", 9},
        {"ten", 10},     {"eleven", 11},  {"twelve", 12},    {"thirteen", 13}, {"fourteen", 14},
        {"fifteen", 15}, {"sixteen", 16}, {"seventeen", 17}, {"eighteen", 18}, {"nineteen", 19},
        {"twenty", 20},  {"thirty", 30},  {"forty", 40},     {"fifty", 50},    {"sixty", 60},
        {"seventy", 70}, {"eighty", 80},  {"ninety", 90},    {"hundred", 100}, {"thousand", 1000},
        {"half", 0.5},   {"twice", 2},    {"double", 2},     {"thrice", 3},    {"triple", 3}};
    const auto found = numbers.find(word);
    return found == numbers.end() ? std::nullopt : std::optional(found->second);
}

class Lexer {
public:
    explicit Lexer(std::u32string_view source) : text_(plain_text(source)) {}

    std::vector<Token> run() {
        while (next_ < text_.size()) {
            const char32_t c = peek();
            if (c == ' ' || c == '\n')
                read_space();
            else if (is_letter(c))
                read_word();
            else if (c == '#' && read_colour())
                continue;
            else if (starts_number(0) || ((c == '-' || c == '+') && is_sign_of_number()))
                read_number();
            else
                add(Kind::sign, next_++);
        }
        for (std::size_t i = 0; i < tokens_.size(); ++i)
            tokens_[i].tangled = tokens_[i].tangled || (tokens_[i].kind == Kind::number && is_in_sum(i));
        return std::move(tokens_);
    }

private:
    char32_t peek(std::size_t ahead = 0) const {
        return next_ + ahead < text_.size() ? text_[next_ + ahead].character : U'\0';
    }
    std::size_t run_length(std::size_t ahead, bool (*test)(char32_t)) const {
        std::size_t length = 0;
        while (test(peek(ahead + length)))
            ++length;
        return length;
    }
    bool starts_number(std::size_t ahead) const {
        const bool follows_word =
            ahead == 0 && !spaced_ && !tokens_.empty() && tokens_.back().kind != Kind::sign;
        return is_digit(peek(ahead)) || (peek(ahead) == '.' && is_digit(peek(ahead + 1)) && !follows_word);
    }

    Token& add(Kind kind, std::size_t first) {
        Token token{.kind = kind,
                    .from = text_[first].place,
                    .to = text_[next_ - 1].place + 1,
                    .spaced = std::exchange(spaced_, false),
                    .starts_line = std::exchange(starts_line_, false)};
        for (std::size_t i = first; i < next_; ++i)
            token.written += encode_utf8(text_[i].character);
        token.key = lower_case(token.written);
        return tokens_.emplace_back(std::move(token));
    }

    void read_space() {
        spaced_ = true;
        starts_line_ = starts_line_ || peek() == '\n';
        ++next_;
    }

    /// A short name keeps its digits: P1, x2, Q3.1. "radius10" does not.
    void read_word() {
        const std::size_t first = next_;
        const std::size_t letters = run_length(0, is_letter);
        next_ += letters;
        // D.D.A. and i.e. are words.
        const auto has_initial = [&] {
            return peek() == '.' && is_letter(peek(1)) && !is_letter(peek(2)) && !is_digit(peek(2)) &&
                   peek(2) != '(' && peek(2) != '=';
        };
        if (letters == 1 && has_initial()) {
            while (has_initial())
                next_ += 2;
            next_ += peek() == '.' ? 1 : 0;
            std::erase(add(Kind::word, first).key, '.');
            return;
        }
        const bool is_times =
            letters == 1 && !spaced_ && !tokens_.empty() && tokens_.back().kind == Kind::number;
        if (const std::size_t digits = run_length(0, is_digit);
            letters <= 2 && digits <= 2 && !is_times &&
            !(peek(digits) == ',' && is_digit(peek(digits + 1)))) {
            next_ += digits;
            if (digits > 0 && peek() == '.' && is_digit(peek(1)))
                next_ += 1 + run_length(1, is_digit);
        }
        Token& word = add(Kind::word, first);
        if (peek() == '\'' && (peek(1) == 's' || peek(1) == 'S') && !is_letter(peek(2)))
            next_ += 2;
        if (const std::optional<double> value = spelt_number(word.key))
            spell(*value);
    }

    /// Makes the last word a number, and joins it to one before it, as in "forty-five" or "two hundred".
    void spell(double value) {
        Token number = tokens_.back();
        tokens_.pop_back();
        const std::size_t hyphens = !tokens_.empty() && tokens_.back().key == "-" ? 1 : 0;
        if (tokens_.size() > hyphens && tokens_[tokens_.size() - 1 - hyphens].spelt) {
            tokens_.resize(tokens_.size() - hyphens);
            Token& whole = tokens_.back();
            const bool multiplies = value >= 100 || value < 1;
            whole.tangled =
                whole.tangled || (!multiplies && (whole.value <= value || std::fmod(whole.value, 10) != 0));
            whole.value = multiplies ? whole.value * value : whole.value + value;
            whole.to = number.to;
            return;
        }
        number.kind = Kind::number;
        number.value = value;
        number.spelt = true;
        tokens_.push_back(number);
        negate_by_word();
    }

    bool read_colour() {
        const std::size_t digits =
            run_length(1, [](char32_t c) { return c < 0x80 && std::isxdigit(static_cast<int>(c)) != 0; });
        if (digits != 3 && digits != 6)
            return false;
        next_ += 1 + digits;
        add(Kind::word, next_ - 1 - digits);
        return true;
    }

    /// The hyphen of "Q-3", "2,3-6,15" or "radius - 5" is no minus sign. That of "(- 3, 2)" is.
    bool is_sign_of_number() const {
        const bool after_opening = tokens_.empty() || tokens_.back().is("(|[|,|=|;|<|→");
        const std::size_t gap = run_length(1, [](char32_t c) { return c == ' '; });
        return starts_number(1 + gap) && (after_opening || (gap == 0 && (spaced_ || tokens_.back().is(":"))));
    }

    void read_number() {
        const std::size_t first = next_;
        if (!starts_number(0))
            next_ += 1 + run_length(1, [](char32_t c) { return c == ' '; });
        while (is_digit(peek()) || ((peek() == '.' || peek() == '/') && is_digit(peek(1))))
            ++next_;
        if (const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
            peek() == 'e' && is_digit(peek(1 + sign)))
            next_ += 1 + sign + run_length(1 + sign, is_digit);
        const bool dashed = !tokens_.empty() && tokens_.back().key == "-";
        // 1,000 is neither a thousand nor the point (1, 0) for certain.
        const bool may_be_thousands = !spaced_ && tokens_.size() > 1 && tokens_.back().key == "," &&
                                      next_ - first == 3 && text_[first].character == '0' &&
                                      is_digit(text_[first + 1].character);
        Token& number = add(Kind::number, first);
        std::erase(number.key, ' ');
        number.dashed = dashed;
        number.tangled = may_be_thousands;
        try {
            number.value = parse_any_number(number.key);
            number.rounded =
                number.key.find('/') != std::string::npos && !is_whole(tidied(number.value * 1e6));
        } catch (const Error&) {
            number.tangled = true;
        }
        negate_by_word();
    }

    void negate_by_word() {
        if (tokens_.size() < 2 || !tokens_[tokens_.size() - 2].is("minus|negative"))
            return;
        tokens_.back().value = -tokens_.back().value;
        tokens_.back().from = tokens_[tokens_.size() - 2].from;
        tokens_.erase(tokens_.end() - 2);
    }

    bool is_in_sum(std::size_t i) const {
        constexpr std::string_view operators = "^|*|/|+|√|π|%|±|÷|pi|sqrt|root";
        return (i > 0 && tokens_[i - 1].is(operators)) ||
               (i + 1 < tokens_.size() && tokens_[i + 1].is(operators)) ||
               (i > 1 && tokens_[i - 1].key == "(" && tokens_[i - 2].is("√|sqrt"));
    }

    std::vector<PlainCharacter> text_;
    std::size_t next_ = 0;
    bool spaced_ = true;
    bool starts_line_ = false;
    std::vector<Token> tokens_;
};

} // namespace

bool Token::is(std::string_view keys) const {
    for (std::size_t at = keys.find(key); at != std::string_view::npos; at = keys.find(key, at + 1))
        if ((at == 0 || keys[at - 1] == '|') &&
            (at + key.size() == keys.size() || keys[at + key.size()] == '|'))
            return true;
    return false;
}

Tokens::Tokens(std::string_view question) : source_(decode_utf8(question)), tokens_(Lexer(source_).run()) {}

const Token& Tokens::operator[](std::size_t place) const {
    static const Token full_stop{.key = ".", .spaced = true};
    return place < size() ? tokens_[place] : full_stop;
}

void Tokens::take(std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < std::min(end, size()); ++i)
        tokens_[i].taken = true;
}

void Tokens::replace(std::size_t first, std::size_t end, std::string_view text) {
    std::vector<Token> others = Lexer(decode_utf8(text)).run();
    for (Token& token : others) {
        token.from = tokens_[first].from;
        token.to = tokens_[end - 1].to;
    }
    const auto start = tokens_.begin() + static_cast<std::ptrdiff_t>(first);
    tokens_.insert(tokens_.erase(start, start + static_cast<std::ptrdiff_t>(end - first)), others.begin(),
                   others.end());
}

std::string Tokens::text(std::size_t first, std::size_t end) const {
    return join(source_.substr(tokens_[first].from, tokens_[end - 1].to - tokens_[first].from), "",
                encode_utf8);
}

std::string Tokens::between(std::size_t before, std::size_t after) const {
    const std::size_t start = tokens_[before].to;
    return join(source_.substr(start, std::max(tokens_[after].from, start) - start), "", encode_utf8);
}

} // namespace rasterscope
