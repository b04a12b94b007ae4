#include "problem/reader/strange_words.hpp"

#include "input/error.hpp"
#include "problem/reader/plain_words.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view left_out = "Not understood, and left out";

bool has_small_letter(std::string_view text) {
    return std::any_of(text.begin(), text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

/// "pk", "x1" and "of"; or "PQRS" and "AET", in a question that has small letters too.
bool is_symbol(const Token& word, bool capitals_stand_out) {
    const std::size_t letters = std::min(word.key.find_first_of("0123456789"), word.key.size());
    return (letters <= 2 && !word.is("no|up")) || (capitals_stand_out && word.written != word.key &&
                                                   !has_small_letter(word.written) && !word.is("not|only"));
}

std::vector<bool> known_tokens(const Tokens& tokens, const std::vector<Stretch>& understood) {
    const bool capitals_stand_out = has_small_letter(tokens.text(0, tokens.size()));
    std::vector<bool> known(tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i)
        known[i] = !tokens[i].is_word() || is_symbol(tokens[i], capitals_stand_out) ||
                   is_plain_word(tokens[i].key) || (tokens[i].is("not") && tokens[i - 1].is("or"));
    for (const Stretch stretch : understood)
        for (std::size_t i = stretch.first; i < stretch.end; ++i)
            known[i] = true;
    return known;
}

} // namespace

void note_strange_words(const Tokens& tokens, const std::vector<Stretch>& understood,
                        std::vector<std::string>& notes) {
    constexpr std::size_t widest_gap = 2;
    constexpr std::size_t most = 8;
    const std::vector<bool> known = known_tokens(tokens, understood);
    std::vector<Stretch> runs;
    bool may_go_on = false;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (!known[i] && may_go_on && i <= runs.back().end + widest_gap)
            runs.back().end = i + 1;
        else if (!known[i])
            runs.push_back({i, i + 1});
        may_go_on = !known[i] || (may_go_on && (tokens[i].is_word() || tokens[i].is(",|-|'")));
    }
    if (runs.empty())
        return;
    const std::size_t quoted = std::min(runs.size(), most);
    notes.push_back(
        fmt::format("{}: {}{}.", left_out,
                    join(std::span(runs).first(quoted), ", ",
                         [&](Stretch run) { return in_quotes(tokens.text(run.first, run.end)); }),
                    quoted < runs.size() ? fmt::format(" and {} more", runs.size() - quoted) : ""));
}

bool has_strange_words(const std::vector<std::string>& notes) {
    return std::any_of(notes.begin(), notes.end(),
                       [](const std::string& note) { return note.starts_with(left_out); });
}

} // namespace rasterscope
