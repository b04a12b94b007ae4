#pragma once

#include "ui/shell/workspace.hpp"
#include "ui/widgets/text_fields.hpp"

namespace rasterscope {

/// The field in which a question is typed, with its reading, its completions and the examples.
class ProblemBar {
public:
    /// Cuts the room that it needs off the top of `area`.
    void draw(Workspace& workspace, Area& area);

    /// Takes the keyboard too.
    void replace_text(std::string text) { field_.replace_text(std::move(text)); }

    bool is_active() const { return field_.is_active(); }

private:
    void draw_field(Workspace& workspace, const Area& area);
    void draw_buttons(Workspace& workspace, Area& row);
    void draw_list(Workspace& workspace, const Area& field);
    const std::vector<Completion>& offers(const Workspace& workspace) const;
    void accept(Workspace& workspace, const Completion& completion);
    void pose(Workspace& workspace);

    LineField field_;
    std::vector<Completion> examples_ = example_questions();
    bool is_open_ = false; ///< the list below the field
    bool shows_examples_ = false;
    bool is_list_hovered_ = false;
    bool was_entered_ = false; ///< Enter was pressed on this text, so a refusal is now an error
    std::optional<std::size_t> picked_;
    std::string below_; ///< what stands under the field, which stays put while one types or drags
};

} // namespace rasterscope
