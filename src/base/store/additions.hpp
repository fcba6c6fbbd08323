// What a user has put into a result file: attributes, datasets, groups, links and comments.
// A checkpoint is a new file, so each gets a copy of them, with types, filters and references
// intact.
#pragma once

#include "hdf5_image.hpp"
#include "references.hpp"

namespace jbound {

class Additions {
 public:
  /// Lists them. They stay in the image, which this keeps.
  Additions(std::shared_ptr<Image> image, const Document& document, DatasetNames ours);

  [[nodiscard]] bool empty() const;
  [[nodiscard]] std::string user_block() const { return image_->user_block(); }

  /// Into a file that holds jbound's part already.
  void copy_into(hid_t file) const;

 private:
  enum class Kind { kGroup, kObject, kAlias, kLink };
  struct Entry {
    Kind kind;
    std::string path;
  };
  struct Labels {  // of one object, which may be ours
    std::string path;
    std::vector<std::string> attributes;
    std::string comment;
  };

  [[nodiscard]] bool is_our_dataset(const std::string& path) const;
  void list_group(const std::string& group, std::vector<std::string>& subgroups);
  void list_labels(const std::string& path, const Attributes& ours = {});
  void copy_entry(const Entry& entry, hid_t file) const;

  std::shared_ptr<Image> image_;
  hid_t old_;
  DatasetNames our_datasets_;
  Paths paths_;
  std::vector<Entry> entries_;  // a group before its members, an object before its aliases
  std::vector<Labels> labels_;
};

}  // namespace jbound
