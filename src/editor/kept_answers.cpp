#include "editor/kept_answers.hpp"

#include "platform/storage.hpp"
#include "problem/spelling.hpp"

namespace rasterscope {
namespace {

/// It is named by the problem's FNV-1a hash, which no library's version changes.
Path answer_file(const Question& question) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char c : spelling_of(question))
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
    return state_folder() / "answers" / fmt::format("{:016x}.txt", hash);
}

} // namespace

bool KeptAnswers::follow(const Question& question, std::string& text) {
    const bool is_another = question_ != question;
    if (!is_another && text == text_)
        return false;
    question_ = question;
    const Path file = answer_file(question);
    std::error_code ignored;
    const bool is_back = is_another && text.empty() && std::filesystem::exists(file, ignored);
    text_ = text = is_back ? read_file(file) : text;
    if (text.empty())
        forget_file(file);
    else if (!is_back)
        keep_file(file, text);
    return is_back;
}

} // namespace rasterscope
