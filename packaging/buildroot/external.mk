include $(BR2_EXTERNAL_SEDBOX_PATH)/package/sedbox/sedbox.mk
