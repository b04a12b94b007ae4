#include "problem/spelling.hpp"

#include "input/error.hpp"
#include "problem/description.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::string shell_word(std::string_view text) {
    const auto is_plain = [](unsigned char c) {
        return c < 0x80 && (std::isalnum(c) != 0 ||
                            std::string_view("+,-./:_").find(static_cast<char>(c)) != std::string_view::npos);
    };
    if (!text.empty() && std::all_of(text.begin(), text.end(), is_plain))
        return std::string(text);
    return "'" +
           join(text, "", [](char c) { return c == '\'' ? std::string("'\"'\"'") : std::string(1, c); }) +
           "'";
}

bool starts_flag(std::string_view text, std::size_t dashes) {
    return text.size() > dashes && text.find_first_not_of('-') == dashes &&
           std::isalpha(static_cast<unsigned char>(text[dashes])) != 0;
}

/// Takes a word off the front of `rest`.
std::string take_word(std::string_view& rest) {
    std::string word;
    while (rest.starts_with('\'') || rest.starts_with('"')) {
        const std::size_t close = rest.find(rest.front(), 1);
        if (close == std::string_view::npos)
            break;
        word += rest.substr(1, close - 1);
        rest.remove_prefix(close + 1);
    }
    const std::size_t end = std::min(rest.find_first_of(blanks), rest.size());
    word += rest.substr(0, end);
    rest.remove_prefix(end);
    return word;
}

void skip_blanks(std::string_view& rest) {
    rest.remove_prefix(std::min(rest.find_first_not_of(blanks), rest.size()));
}

void take_flag(std::string_view& rest, Spelling& words) {
    const std::size_t end = std::min(rest.find_first_of("= \t\r\n"), rest.size());
    const std::string name(rest.substr(2, end - 2));
    rest.remove_prefix(std::min(end + 1, rest.size()));
    std::string value;
    do {
        skip_blanks(rest);
        if (rest.empty() || starts_flag(rest, 2) || words.flags.contains(name))
            fail("--{} takes one value, and may be given once", name);
        value += take_word(rest);
    } while (value.size() > 1 && value.ends_with(',') && !trimmed(rest).empty() &&
             !starts_flag(trimmed(rest), 2));
    words.flags[name] = value;
}

std::vector<std::string> operands_of(const Question& question) {
    const Given* operand = operand_of(*question.algorithm);
    if (operand == nullptr || !question.has(operand->name))
        return {};
    const std::string text = value_text(*operand, question.givens.at(operand->name));
    return operand->kind == Given::Kind::text ? std::vector{text} : split_spelling(text).operands;
}

const Given* given_for_flag(const Algorithm& algorithm, std::string_view flag) {
    const std::vector<const Given*> givens = flags_of(algorithm);
    const auto found =
        std::find_if(givens.begin(), givens.end(), [&](const Given* given) { return given->name == flag; });
    return found == givens.end() ? nullptr : *found;
}

bool is_already_so(const Algorithm& algorithm, const std::string& flag, const std::string& value) {
    const Names& shared = description_of(algorithm).shared_defaults;
    return std::count(shared.begin(), shared.end(), flag) > 0 &&
           lower_case(value) == option_named(flag).get({});
}

[[noreturn]] void fail_flag(const Algorithm& algorithm, const std::string& flag) {
    Names allowed;
    for (const Given* given : flags_of(algorithm))
        allowed.push_back(given->name);
    append(allowed, algorithm.options);
    fail("--{} does not apply to {}, which takes {}", flag.substr(0, 60), algorithm.id,
         allowed.empty() ? "no flags of its own" : "--" + join(allowed, ", --"));
}

} // namespace

std::string spelling_of(const Question& question) {
    if (question.drawn)
        return "";
    const Algorithm& algorithm = *question.algorithm;
    std::string flags;
    const auto add_flag = [&](std::string_view name, const std::string& value, std::string_view usual) {
        if (value != usual)
            flags += fmt::format(" --{} {}", name, shell_word(value));
    };
    for (const Given* given : flags_of(algorithm))
        if (question.has(given->name))
            add_flag(given->name, value_text(*given, question.givens.at(given->name)), given->usual);
    for (const std::string_view name : algorithm.options)
        add_flag(name, option_named(name).get(question.options), option_named(name).get({}));

    const std::vector<std::string> operands = operands_of(question);
    const std::string listed =
        join(operands, "", [](const std::string& word) { return ' ' + shell_word(word); });
    // A text that looks like a flag goes last, after the sign that the flags have ended.
    const bool is_flag_like =
        operands.size() == 1 && (starts_flag(operands[0], 1) || operands[0].starts_with("--"));
    return std::string(algorithm.id) + (is_flag_like ? flags + " --" + listed : listed + flags);
}

Spelling split_spelling(std::string_view line) {
    Spelling words;
    bool flags_ended = false;
    for (std::string_view rest = line;;) {
        const char* const start = rest.data();
        skip_blanks(rest);
        if (rest.empty())
            return words;
        if (!flags_ended && starts_flag(rest, 2)) {
            take_flag(rest, words);
            continue;
        }
        // Elsewhere in a sentence, two hyphens are a dash.
        const bool ends_flags = !flags_ended && words.operands.size() == 1 && rest.starts_with("-- ");
        flags_ended = flags_ended || ends_flags;
        if (std::string word = take_word(rest); !ends_flags)
            words.operands.push_back(std::move(word));
        words.prose.append(start, rest.data());
    }
}

Question with_flags(const Algorithm& algorithm, const std::map<std::string, std::string>& flags) {
    Question question{&algorithm};
    for (const auto& flag : flags) {
        const std::string& name = flag.first;
        if (algorithm.reads(name))
            at_place("--" + name, [&] { option_named(name).set(question.options, flag.second); });
        else if (const Given* given = given_for_flag(algorithm, name))
            question.givens[given->name] =
                at_place("--" + name, [&] { return parse_value(*given, flag.second); });
        else if (!is_already_so(algorithm, name, flag.second))
            fail_flag(algorithm, name);
    }
    return question;
}

bool is_spelling_of(const Spelling& words, const Question& question) {
    std::vector<std::string> operands = operands_of(question);
    operands.emplace(operands.begin(), question.algorithm->id);
    return words.operands == operands &&
           std::all_of(words.flags.begin(), words.flags.end(), [&](const auto& flag) {
               const Given* given = given_for_flag(*question.algorithm, flag.first);
               return given == nullptr
                          ? flag.second == option_named(flag.first).get(question.options)
                          : !question.has(given->name) ||
                                flag.second == value_text(*given, question.givens.at(given->name));
           });
}

} // namespace rasterscope
