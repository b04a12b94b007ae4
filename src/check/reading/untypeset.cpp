#include "check/reading/untypeset.hpp"

#include "input/unicode.hpp"

namespace rasterscope {
namespace {

const std::map<char32_t, std::string_view> keyboard_signs{
    {U'−', "-"},    {U'–', "-"},      {U'—', "-"},     {U'‐', "-"},     {U'‑', "-"},     {U'×', "*"},
    {U'·', "*"},    {U'⋅', "*"},      {U'∙', "*"},     {U'∗', "*"},     {U'÷', "/"},     {U'⁄', "/"},
    {U'∕', "/"},    {U'│', "|"},      {U'┃', "|"},     {U'║', "|"},     {U'“', "\""},    {U'”', "\""},
    {U'’', "'"},    {U'′', "'"},      {U'≥', ">"},     {U'≤', "<"},     {U'≠', "<>"},    {U'≈', "~"},
    {U'≅', "~"},    {U'≃', "~"},      {U'²', "^2"},    {U'³', "^3"},    {U'→', "\x01"},  {U'⇒', "\x01"},
    {U'⟹', "\x01"}, {U'⟶', "\x01"},   {U'∧', "&"},     {U'∨', " or "},  {U'√', "sqrt "}, {U'θ', "theta"},
    {U'ε', "e"},    {U'⌊', "floor("}, {U'⌋', ")"},     {U'⌈', "ceil("}, {U'⌉', ")"},     {U'…', ".."},
    {U'ₖ', "k"},    {U'ᵢ', "i"},      {U'ₙ', "n"},     {U'ₓ', "x"},     {U'ᵧ', "y"},     {U'₊', "\x02"},
    {U'°', ""},     {U'±', ""},       {U'\u200b', ""}, {U'\ufeff', ""}, {U'、', ","}};

const std::map<char32_t, std::string_view> vulgar_fractions{
    {U'½', "1/2"}, {U'⅓', "1/3"}, {U'⅔', "2/3"}, {U'¼', "1/4"}, {U'¾', "3/4"},
    {U'⅕', "1/5"}, {U'⅖', "2/5"}, {U'⅗', "3/5"}, {U'⅘', "4/5"}, {U'⅙', "1/6"},
    {U'⅚', "5/6"}, {U'⅛', "1/8"}, {U'⅜', "3/8"}, {U'⅝', "5/8"}, {U'⅞', "7/8"}};

/// Any other command only sets type, and is dropped.
const std::map<std::string_view, std::string_view> latex_signs{
    {"cdot", "*"},        {"times", "*"},         {"div", "/"},
    {"le", "<"},          {"leq", "<"},           {"lt", "<"},
    {"ge", ">"},          {"geq", ">"},           {"gt", ">"},
    {"ne", "<>"},         {"neq", "<>"},          {"approx", "~"},
    {"to", "\x01"},       {"rightarrow", "\x01"}, {"Rightarrow", "\x01"},
    {"implies", "\x01"},  {"max", "max"},         {"min", "min"},
    {"land", " and "},    {"wedge", " and "},     {"lor", " or "},
    {"theta", "theta"},   {"quad", " "},          {"qquad", " "},
    {"lfloor", "floor("}, {"rfloor", ")"},        {"lceil", "ceil("},
    {"rceil", ")"},       {"textbar", "|"}};

class Untypesetter {
public:
    explicit Untypesetter(std::string_view typed)
        : typed_(typed), is_latex_(typed.find("\\\\") != std::string_view::npos) {}

    Untypeset run() {
        while (at_ < typed_.size()) {
            start_ = at_;
            if ((typed_[at_] & 0x80) != 0)
                take_unicode();
            else if (take("\\"))
                take_command();
            else
                take_ascii();
        }
        plain_.source.push_back(static_cast<std::uint32_t>(at_));
        return std::move(plain_);
    }

private:
    char next() const { return at_ < typed_.size() ? typed_[at_] : '\0'; }
    char last() const { return plain_.text.empty() ? '\n' : plain_.text.back(); }
    bool take(std::string_view text) {
        const bool found = typed_.substr(at_).starts_with(text);
        at_ += found ? text.size() : 0;
        return found;
    }
    void put(std::string_view text) {
        plain_.text += text;
        plain_.source.resize(plain_.text.size(), static_cast<std::uint32_t>(start_));
    }
    /// What stands between `open` and `close`, if that is next and short.
    std::optional<std::string_view> take_group(char open, char close) {
        const std::string_view near = typed_.substr(at_, 80);
        const std::size_t end = near.find(close);
        if (next() != open || end == std::string_view::npos || near.find_first_of("\r\n") < end)
            return std::nullopt;
        at_ += end + 1;
        return near.substr(1, end - 1);
    }

    void put_delta() {
        const std::string_view after = typed_.substr(at_, 3);
        const bool has_space = after.size() > 1 && after[0] == ' ' && (after[1] == 'x' || after[1] == 'y');
        at_ += has_space ? 1 : 0;
        put(is_letter(next()) ? "d" : "delta");
    }

    /// √2/2 is half of a root, and not the root of a fraction.
    void take_root() {
        put("sqrt(");
        for (; is_digit(next()) || (next() == '.' && at_ + 1 < typed_.size() && is_digit(typed_[at_ + 1]));
             ++at_) {
            start_ = at_;
            put(typed_.substr(at_, 1));
        }
        put(")");
    }

    void take_unicode() {
        for (++at_; (next() & 0xc0) == 0x80 && at_ < start_ + 4;)
            ++at_;
        const std::string_view bytes = typed_.substr(start_, at_ - start_);
        const char32_t c = decode_utf8(bytes).front();
        if (c == U'√' && is_digit(next()))
            take_root();
        else if (const auto sign = keyboard_signs.find(c); sign != keyboard_signs.end())
            put(sign->second);
        else if (const auto part = vulgar_fractions.find(c); part != vulgar_fractions.end())
            put(std::string(is_digit(last()) ? " " : "").append(part->second));
        else if (c == U'Δ' || c == U'∆' || c == U'δ')
            put_delta();
        else if ((c >= U'₀' && c <= U'₉') || (c >= U'！' && c <= U'～'))
            put(encode_utf8(c <= U'₉' ? c - U'₀' + '0' : c - U'！' + '!'));
        else
            put(c < 0xc0 || (c >= 0x2000 && c < 0x3040) || c >= 0xfe00 ? " " : bytes);
    }

    void take_fraction() {
        const std::size_t before = at_;
        const auto above = take_group('{', '}');
        const auto below = take_group('{', '}');
        if (above && below && above->find_first_not_of("-0123456789") == std::string_view::npos &&
            below->find_first_not_of("0123456789") == std::string_view::npos)
            return put(std::string(is_digit(last()) ? " " : "").append(*above).append("/").append(*below));
        at_ = before;
        if (take("{")) {
            put("((");
            closers_.emplace_back(")/(");
        }
    }

    void take_command() {
        while (is_letter(next()) && (next() & 0x80) == 0)
            ++at_;
        const std::string_view name = typed_.substr(start_ + 1, at_ - start_ - 1);
        if (name.empty()) {
            // A backslash only escapes a sign, or with some makes a space or starts a formula.
            if (std::string_view("\\,;!()[] ").find(next()) != std::string_view::npos)
                put(typed_[at_++] == '!' ? "" : " ");
            else if (take("&"))
                put("&");
        } else if (name.ends_with("frac")) {
            take_fraction();
        } else if (name == "Delta" || name == "delta") {
            put_delta();
        } else if (name == "begin" || name == "end" || name == "multicolumn" || name == "cline" ||
                   name == "usepackage" || name == "documentclass" || name == "setlength") {
            for (int groups = 0; groups < 2 && (take_group('[', ']'), take_group('{', '}'));)
                ++groups;
        } else if (const auto sign = latex_signs.find(name); sign != latex_signs.end()) {
            put(sign->second);
        }
    }

    void take_closer() {
        const std::string_view closer = closers_.empty() ? "" : closers_.back();
        closers_.resize(closers_.size() - (closers_.empty() ? 0 : 1));
        put(closer == "_" ? "" : closer);
        if (closer == ")/(" && take("{"))
            closers_.emplace_back("))");
    }

    void take_ascii() {
        if (take("\r\n") || take("\r") || take("\n")) {
            closers_.clear();
            put("\n");
        } else if (take("-->") || take("->") || take("==>") || take("=>")) {
            put({&Untypeset::arrow, 1});
        } else if (take("<=") || take(">=") || take("!=")) {
            put("<");
        } else if (take("**")) {
            put((is_digit(last()) || last() == ')') && is_digit(next()) ? "^" : "");
        } else if (take("_{") || take("{")) {
            closers_.emplace_back(typed_[start_] == '_' ? "_" : "");
        } else if (take("}")) {
            take_closer();
        } else if (take("<sub>")) {
            closers_.emplace_back("_");
        } else if (take("</sub>")) {
            closers_.clear();
        } else if (take("<br>") || take("<br/>") || take("&nbsp;")) {
            put(" ");
        } else if (is_latex_ && take("&")) {
            put(next() == '=' ? "" : "\t");
        } else if (const char c = typed_[at_++]; c == '+' && !closers_.empty() && closers_.back() == "_") {
            put({&Untypeset::low_plus, 1});
        } else if (c == '\t' || c >= ' ') {
            const bool is_low_comma = c == ',' && !closers_.empty() && closers_.back() == "_";
            put(c == '$' || c == '`' || c == '_' || is_low_comma ? "" : std::string_view(&c, 1));
        }
    }

    std::string_view typed_;
    bool is_latex_;
    std::size_t start_ = 0; ///< of what is being taken
    std::size_t at_ = 0;
    std::vector<std::string_view>
        closers_; ///< what each open brace's partner stands for; "_" ends a subscript
    Untypeset plain_;
};

} // namespace

Untypeset untypeset(std::string_view typed) {
    return Untypesetter(typed).run();
}

} // namespace rasterscope
