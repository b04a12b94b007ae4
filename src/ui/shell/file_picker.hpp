#pragma once

#include "io/files.hpp"
#include "ui/widgets/layout.hpp"

#include "input/names.hpp"
#include <functional>
#include <optional>
#include <vector>

namespace rasterscope {

/// A file chooser of the program's own, which needs no desktop portal. In a browser it asks only for the name
/// of a download.
class FilePicker {
public:
    enum class Purpose : std::uint8_t { open, save };
    enum class Outcome : std::uint8_t { undecided, chosen, cancelled };

    /// `suggestion` gives the first folder and name. A name typed without an extension gets `extension`.
    /// Files that end in one of the `others` are listed too.
    FilePicker(Purpose purpose, const Path& suggestion, std::string extension, Names others = {});

    /// The contents of a dialog.
    Outcome draw(const Look& look, const std::function<void(FilePicker&)>& draw_options);
    Purpose purpose() const { return purpose_; }
    /// Of the files that it lists.
    Names extensions() const;
    const std::string& extension() const { return extension_; }
    void set_extension(std::string extension);
    const Path& choice() const { return choice_; }
    /// Keeps the picker open, saying why its choice did not work.
    void refuse(std::string reason);

private:
    struct Entry {
        bool is_file;
        std::string name;

        auto operator<=>(const Entry&) const = default; // NOLINT(modernize-use-nullptr): it misreads <=>
    };

    void enter(const Path& folder);
    /// Returns whether a file was double-clicked.
    bool draw_entries(const Look& look);
    bool accept();

    Purpose purpose_;
    std::string extension_;
    Names others_;
    Path folder_;
    std::vector<Entry> entries_;
    std::string name_;
    Path choice_;
    std::string warning_;
    bool confirming_ = false; ///< the choice exists, and the user has been told
    bool wants_focus_ = true;
};

} // namespace rasterscope
