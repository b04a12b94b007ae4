#include "check/matching/sequence/hints.hpp"

#include <set>

namespace rasterscope {
namespace {

void find_name(const Ledger& ledger, Hints& hints) {
    const Claim& claim = ledger.answer.claims[hints.claim];
    const FactBook& book = ledger.book;
    hints.name = book.name_ending(claim.words);
    if (hints.name.empty() && ledger.answer.claims.size() == 1 && !book.facts.sole_answer.empty()) {
        hints.name = hints.stem = book.facts.sole_answer;
        hints.insists = true;
        return;
    }
    hints.insists = !hints.name.empty() && claim.is_named && !claim.is_supposed;
    // In "A = 2dy = 8", the student gives the letter a meaning.
    hints.insists = hints.insists &&
                    !(is_among(hints.name, "a|b|c") && claim.working.size() > 1 && claim.working[1].has("a"));
    // "The change in x: 5" is about x, but is not x.
    if (claim.words.size() > 2 && hints.name == claim.words.back() && !claim.words.end()[-3].empty() &&
        is_among(claim.words.end()[-2], "in|along|en|em")) {
        hints.name.clear();
        hints.insists = false;
        return;
    }
    // "x1 y1: 12 4"
    const bool is_one_of_two =
        claim.words.size() > 1 && claim.working.empty() && claim.words.back().starts_with('y') &&
        claim.words[claim.words.size() - 2].starts_with('x') && claim.values.size() == 1;
    if (is_one_of_two) {
        hints.name.clear();
        hints.insists = false;
        return;
    }
    // "Slope of the line = 2", "outcode of A".
    for (auto word = claim.words.rbegin(); word != claim.words.rend() && !word->empty() && hints.name.empty();
         ++word)
        if (word->size() > 2 && book.is_name(*word) && claim.is_named &&
            (claim.working.empty() || claim.working[0].is_name()))
            hints.name = *word;
    if (const std::uint32_t heading = ledger.heading_of[hints.claim];
        heading > 0 && !ledger.headings[heading - 1].empty()) {
        const std::vector<std::string>& words = ledger.headings[heading - 1];
        if (hints.name.empty() && !claim.is_named)
            hints.name = book.name_ending({&words.back(), 1});
        hints.words.insert(hints.words.begin(), words.begin(), words.end());
    }
    const Subscripted parts(hints.name.empty() && claim.is_named && !claim.words.empty() ? claim.words.back()
                                                                                         : hints.name);
    hints.stem = parts.stem;
    hints.index = parts.index;
}

bool is_operation(const Claim& claim) {
    return claim.is_named && !claim.words.empty() && is_among(claim.words.back(), "and|or");
}

class HintFinder {
public:
    explicit HintFinder(const Ledger& ledger) : ledger_(ledger), claims_(ledger.answer.claims) {
        std::set<std::string_view> names;
        for (const Claim& claim : claims_)
            if (!image_name(claim).empty()) {
                names.insert(image_name(claim));
                most_primes_ = std::max(most_primes_, primes_of(claim));
            }
        image_names_.assign(names.begin(), names.end());
    }

    std::vector<Hints> run() {
        std::optional<Spot> after_table;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const std::optional<std::uint32_t> end = count_code(i);
            if (ledger_.is_open(i))
                add({.claim = i,
                     .words = claims_[i].words,
                     .end = end,
                     .after_table = std::exchange(after_table, std::nullopt)});
            else if (const std::optional<Match>& match = ledger_.matches[i]; match && match->shift == 0)
                after_table = match->spot;
        }
        for (std::size_t i = all_.size(); i-- > 0;)
            all_[i].list_length = i + 1 < all_.size() && all_[i + 1].is_in_list ? all_[i + 1].list_length
                                                                                : all_[i].place_in_list;
        return std::move(all_);
    }

private:
    std::size_t claims_on_line_of(const Claim& claim) const {
        return ledger_.answer.lines[claim.line - 1].claim_count();
    }

    /// The b of B' = (2, 3), for a transform.
    std::string_view image_name(const Claim& claim) const {
        if (ledger_.book.facts.images == 0 || claim.values.size() < 2 || claim.words.empty())
            return "";
        const std::string_view word = claim.words.back();
        return word.ends_with('\'') && word.find('\'') <= 2 ? word.substr(0, word.find('\'')) : "";
    }

    std::size_t primes_of(const Claim& image) const {
        return image.words.back().size() - image_name(image).size();
    }

    /// The names are those of the points in their order, if there is one for each or they start at A.
    std::optional<std::uint32_t> point_named(std::string_view name) const {
        const std::size_t count = ledger_.book.facts.images;
        if (image_names_.size() == count)
            return std::lower_bound(image_names_.begin(), image_names_.end(), name) - image_names_.begin();
        const auto place = static_cast<std::uint32_t>(name[0] - 'a');
        return image_names_.front() == "a" && name.size() == 1 && place < count ? std::optional(place)
                                                                                : std::nullopt;
    }

    /// Which end an outcode is of, by how many have come before.
    std::optional<std::uint32_t> count_code(std::size_t i) {
        const Claim& claim = claims_[i];
        if (!claim.is_code || (ledger_.heading_of[i] > 0 && ledger_.is_open(i)))
            return std::nullopt;
        if (!is_operation(claim)) {
            codes_.push_back(claim.values[0].rough);
            return codes_.size() <= 2 ? std::optional<std::uint32_t>(codes_.size() - 1) : std::nullopt;
        }
        const bool is_of_ends =
            codes_.size() <= 2 || std::is_permutation(codes_.end() - 2, codes_.end(), codes_.begin());
        return operations_.insert(claim.words.back()).second && is_of_ends ? std::optional(0U) : std::nullopt;
    }

    void add(Hints hints) {
        const Claim& claim = claims_[hints.claim];
        find_name(ledger_, hints);
        hints.shares_line = !all_.empty() && claims_[all_.back().claim].line == claim.line;
        hints.skips_lines = !all_.empty() && claims_[all_.back().claim].line + 1 < claim.line;
        hints.is_image = !image_name(claim).empty();
        if (hints.is_image) {
            hints.image_of = point_named(image_name(claim));
            hints.is_last_image = primes_of(claim) == most_primes_;
        }
        hints.is_in_paragraph = claims_on_line_of(claim) > 8;
        if (!hints.shares_line)
            on_line_.clear();
        if (!all_.empty() && all_.back().claim + 1 == hints.claim)
            follow_on(all_.back(), hints);
        if (!hints.is_in_list)
            find_thread(hints);
        hints.is_forced = claim.is_code || hints.image_of || (hints.insists && claim.values.size() == 1);
        all_.push_back(std::move(hints));
    }

    /// What a claim takes from the one just before.
    void follow_on(const Hints& before, Hints& hints) const {
        const Claim& claim = claims_[hints.claim];
        const Claim& previous = claims_[before.claim];
        const bool has_working =
            claim.working.size() > 1 || (!claim.working.empty() && !claim.working[0].is_name());
        hints.is_tied = claim.is_code && hints.shares_line && previous.values.size() == 2 &&
                        !is_operation(claim) && !has_working;
        if (previous.values.size() != claim.values.size() || previous.is_code != claim.is_code)
            return;
        hints.is_in_list = continues_list(before, hints);
        if (hints.is_in_list) {
            hints.thread = before.thread;
            hints.place_in_list = before.place_in_list + 1;
        }
        // So has the 4 of "y = 3.6 ≈ 4" a name.
        if (hints.is_in_list || (claim.link == Claim::Link::remark && claim.values.size() == 1)) {
            hints.name = before.name;
            hints.stem = before.stem;
            hints.insists = before.insists && !hints.is_in_list && ledger_.solution.trace.draws &&
                            !previous.values[0].value.is_whole();
        }
    }

    bool continues_list(const Hints& before, const Hints& hints) const {
        const Claim& claim = claims_[hints.claim];
        const Claim* next = hints.claim + 1 < claims_.size() ? &claims_[hints.claim + 1] : nullptr;
        // (2, 1) → (2, 2) → (3, 3)
        const bool is_chain = claim.link == Claim::Link::remark && claim.values.size() > 1 &&
                              (before.is_in_list || (next != nullptr && next->link == claim.link &&
                                                     next->values.size() == claim.values.size()));
        if (claim.is_code || (claim.link != Claim::Link::list && !is_chain))
            return false;
        if (hints.shares_line)
            return claims_[before.claim].cell == claim.cell || ledger_.heading_of[hints.claim] == 0;
        return claims_on_line_of(claim) == 1 || before.is_in_list;
    }

    /// Numbers are told apart by their names, and points by their places in the line, unless that is a
    /// paragraph.
    void find_thread(Hints& hints) {
        const Claim& claim = claims_[hints.claim];
        const bool is_number = claim.values.size() == 1;
        const std::string kind =
            claim.is_code ? "code" : fmt::format("{} {}", claim.values.size(), is_number ? hints.stem : "");
        const bool has_place = (!is_number || claim.link == Claim::Link::remark) && !hints.is_in_paragraph;
        const std::tuple key(kind, has_place ? on_line_[kind]++ : 0, ledger_.heading_of[hints.claim]);
        hints.thread = threads_.try_emplace(key, static_cast<std::uint32_t>(threads_.size())).first->second;
        hints.is_first_use =
            used_.insert(kind + hints.name + (claim.words.empty() ? "" : claim.words.back())).second;
    }

    const Ledger& ledger_;
    const std::vector<Claim>& claims_;
    std::vector<Hints> all_;
    std::map<std::tuple<std::string, int, std::uint32_t>, std::uint32_t> threads_;
    std::map<std::string, int> on_line_;
    std::vector<double> codes_;
    std::set<std::string> operations_;
    std::set<std::string> used_;
    std::size_t most_primes_ = 0;
    std::vector<std::string_view> image_names_; ///< in the order of the alphabet
};

} // namespace

std::vector<Hints> hints_of(const Ledger& ledger) {
    return HintFinder(ledger).run();
}

} // namespace rasterscope
