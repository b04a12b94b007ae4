#include "cli/problem_input.hpp"

#include "io/files.hpp"
#include "io/scenes/links.hpp"
#include "problem/description.hpp"

namespace rasterscope {

Spelling problem_words(const Arguments& arguments, const Names& own) {
    Spelling words{arguments.operands, arguments.flags, join(arguments.operands, " ")};
    for (const std::string_view flag : own)
        words.flags.erase(std::string(flag));
    return words;
}

Question read_problem(const Spelling& words, std::ostream& errors) {
    Reading reading = read_question(words);
    if (!reading.as_spelt)
        errors << "Read as: " << spelling_of(reading.question) << '\n';
    for (const std::string& note : reading.notes)
        errors << note << '\n';
    Question& question = reading.question;
    for (const Given* given : givens_of(*question.algorithm))
        if (given->takes_standard_input && question.has(given->name) && question.text(given->name) == "-")
            question.standard_input = std::make_shared<const std::string>(read_standard_input());
    const auto givens = givens_of(*question.algorithm);
    if (std::any_of(givens.begin(), givens.end(),
                    [&](const Given* given) { return given->may_name_file && question.has(given->name); }))
        print_warnings(staging_of(question).scene, errors);
    return std::move(question);
}

void print_warnings(const Scene& scene, std::ostream& errors) {
    for (const std::string& warning : warnings_on(scene))
        errors << "rasterscope: warning: " << warning << '\n';
}

} // namespace rasterscope
