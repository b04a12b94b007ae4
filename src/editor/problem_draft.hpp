#pragma once

#include "editor/editor.hpp"
#include "problem/completions.hpp"
#include "problem/reader.hpp"

namespace rasterscope {

/// The selected shape's problem, if words can state it.
std::optional<Question> selected_question(const Editor& editor);

/// The text of the problem bar, and what is read in it. It states the selected shape's problem until it is
/// typed in.
class ProblemDraft {
public:
    const std::string& text() const { return text_; }
    /// Reads it, if it has changed.
    void set_text(const std::string& text);

    /// Rewrites the text if the selected shape's problem has changed. The words that a problem was typed in
    /// stay for as long as it does.
    void follow(const Editor& editor);
    /// Takes `text` as the words for the problem that is now selected.
    void adopt(const Editor& editor, const std::string& text);
    /// The words that the open sheet's problem was first typed in, if any.
    std::string first_wording(const Editor& editor) const {
        return typed_.contains(editor.id) ? typed_.at(editor.id).text : "";
    }
    /// An errand, which shows the problem that is read. Throws if there is none, or it cannot be shown.
    void pose(Editor& editor);

    std::optional<Reading> reading; ///< empty if there is no text, or it cannot be read
    std::string refusal;
    std::vector<Completion> completions;

private:
    struct Wording {
        std::optional<Question> question;
        std::string text;
    };

    std::string text_;
    std::optional<Question> shown_;
    std::map<std::uint64_t, Wording> typed_; ///< by sheet
    std::uint64_t revision_ = 0;
    Selection selection_;
};

} // namespace rasterscope
