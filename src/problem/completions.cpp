#include "problem/completions.hpp"

#include "input/limits.hpp"
#include "problem/description.hpp"
#include "problem/reader/naming.hpp"

namespace rasterscope {
namespace {

std::vector<Completion> flag_completions(const Algorithm& algorithm, const std::string& head,
                                         const std::string& word) {
    std::vector<Completion> found;
    const auto offer = [&](const std::string& whole, std::string_view remark) {
        if (whole.starts_with(word) && head.find(whole + ' ') == std::string::npos)
            found.push_back({head + whole + ' ', std::string(remark)});
    };
    for (const std::string_view name : algorithm.options) {
        const Option& option = option_named(name);
        if (!head.ends_with(fmt::format("--{} ", name)))
            continue;
        for (const std::string_view choice : option.choices)
            offer(std::string(choice), option.title);
        return found;
    }
    if (!word.starts_with("--"))
        return found;
    for (const Given* given : flags_of(algorithm))
        offer(fmt::format("--{}", given->name), fmt::format("{}: {}", given->title, given->form));
    for (const std::string_view name : algorithm.options)
        offer(fmt::format("--{}", name), option_named(name).help);
    return found;
}

} // namespace

std::vector<Completion> example_questions() {
    std::vector<Completion> examples;
    for (const Description& description : descriptions())
        examples.push_back({std::string(description.question), "", true});
    return examples;
}

std::vector<Completion> completions_for(std::string_view text) {
    if (text.size() > limits::question_characters)
        return {};
    const std::string head(text.substr(0, text.find_last_of(' ') + 1));
    const std::string word = lower_case(text.substr(head.size()));
    std::vector<Candidate> named = candidates_in(Tokens(head));
    std::erase_if(named, [](const Candidate& one) { return one.name.empty(); });
    std::vector<Completion> found;
    if (!named.empty())
        found = flag_completions(*named.front().algorithm, head, word);
    for (const Algorithm& algorithm : catalog()) {
        const bool starts = algorithm.id.starts_with(word) ||
                            (head.empty() && algorithm.id.find('-' + word) != std::string_view::npos);
        if (named.empty() && word.size() >= (head.empty() ? 1 : 3) && starts && algorithm.id != word)
            found.push_back({fmt::format("{}{} ", head, algorithm.id), std::string(algorithm.summary)});
    }
    if (named.empty())
        std::stable_sort(found.begin(), found.end(), [](const Completion& a, const Completion& b) {
            return a.text.size() < b.text.size();
        });
    if (found.empty() && text.find_first_of("0123456789") == std::string_view::npos)
        for (const Candidate& candidate : candidates_in(Tokens(text)))
            found.push_back({fmt::format("{} {}", candidate.algorithm->id, example_for(*candidate.algorithm)),
                             "for example", true});
    return found;
}

} // namespace rasterscope
