#pragma once

#include "editor/editor.hpp"
#include "platform/background.hpp"
#include "platform/storage.hpp"

namespace rasterscope {

/// Keeps a copy of unsaved work in the state_folder(), so that it outlives a crash, a kill or a closed tab.
///
/// Each unsaved sheet has a scene file there with a lock on it. The system lets go of a lock when its
/// window ends, so a copy whose lock is free is one that was left behind.
class Recovery {
public:
    /// A copy that was left behind.
    struct Orphan {
        Path copy;
        Path original; ///< empty if the scene had never been saved
    };

    /// It leaves its copies when it goes, unless discard() was called.
    Recovery();

    /// Writes a sheet's copy, in the background, after each finished edit, and removes it when nothing in it
    /// is unsaved. Returns whether it should be called again soon. Throws, once, if it cannot write.
    bool follow(const Editor& editor);
    /// Writes every copy now.
    void finish(const Editor& editor);
    void discard();

    /// The newest first.
    std::vector<Orphan> orphans() const;
    /// The one that holds this very scene.
    std::optional<Orphan> orphan_of(const Scene& shown) const;
    /// An errand, which opens it as unsaved work, and that is then this window's to keep.
    void adopt(const Orphan& orphan, Editor& editor);
    /// The same for one whose scene is open already.
    void take_over(const Orphan& orphan, Editor& editor);
    static void remove(const Path& copy);

private:
    /// One sheet's file, and the lock on it.
    struct Copy {
        explicit Copy(Path where);

        Path path;
        FileLock lock;
        std::uint64_t revision = 0;
        std::optional<Background> writing;
    };

    void claim(const Orphan& orphan, std::vector<std::string> comments, Editor& editor);
    bool keep(const Sheet& sheet);
    Copy& copy_of(const Sheet& sheet);
    bool has_written(Copy& copy);

    Path folder_;                                           ///< empty if there is nowhere to keep them
    std::map<std::uint64_t, std::unique_ptr<Copy>> copies_; ///< by the sheet's id
    bool has_failed_ = false;
};

} // namespace rasterscope
