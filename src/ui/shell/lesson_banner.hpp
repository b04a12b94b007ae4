#pragma once

#include "ui/shell/dialogs.hpp"

namespace rasterscope {

/// The words of a scene's lesson, above the picture.
class LessonBanner {
public:
    /// Cuts the room that it needs off the top of `area`.
    void draw(Workspace& workspace, Dialogs& dialogs, Area& area);

private:
    std::optional<bool> folded_; ///< if the user has said
};

} // namespace rasterscope
